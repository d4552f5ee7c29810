import { tlds } from '@hapi/tlds';
import { decode as decodePunycode, encode as encodePunycode } from 'punycode-esm';
import { isInternationalLabel } from './idn-letters.js';

/** Why a text is no name on the public internet. */
export type DnsFault =
  | 'hostnameCannotDecodePunycode'
  | 'hostnameDashCharacter'
  | 'hostnameInvalidHostname'
  | 'hostnameInvalidHostnameSchema'
  | 'hostnameUndecipherableTld'
  | 'hostnameUnknownTld';

/** A label with its `xn--` form undone, or `undefined` when that form is broken. */
function decode(label: string): string | undefined {
  if (!label.startsWith('xn--')) return label;
  try {
    return /^xn--[a-z\d-]+$/i.test(label) ? decodePunycode(label.slice(4)) : undefined;
  } catch {
    return undefined;
  }
}

/** Domains that IANA has retired since Laminas made its list. The server still takes them. */
const retired = 'bentley dabur dunlop goo kerrylogistics lancaster lipsy pramerica redstone wolterskluwer';

/** IANA lists international top-level domains in their `xn--` form. */
function isTopLevel(name: string): boolean {
  if (tlds.has(name) || retired.split(' ').includes(name)) return true;
  return name.length < 64 && /[^ -~]/.test(name) && tlds.has(`xn--${encodePunycode(name)}`);
}

interface DnsOptions {
  useTldCheck: boolean;
  useIdnCheck: boolean;
  /** Also accepts what only Laminas does, such as a line break at the end of a label. */
  isLenient: boolean;
}

/** Gives a function that names the first thing wrong with a domain name. */
export function dnsNameCheck({
  useTldCheck,
  useIdnCheck,
  isLenient,
}: DnsOptions): (name: string) => DnsFault | undefined {
  return (name) => {
    if (!name.includes('.') || !/^.{4,254}$/su.test(name)) return 'hostnameInvalidHostname';
    const labels = name.split('.');
    const topLevel = decode(labels.at(-1) ?? '')?.toLowerCase();
    if (topLevel === undefined) return 'hostnameCannotDecodePunycode';
    if ([...topLevel].length < 2) return 'hostnameUndecipherableTld';
    if (useTldCheck && !isTopLevel(topLevel)) return 'hostnameUnknownTld';
    let fault: DnsFault | undefined;
    for (const written of useTldCheck ? labels.slice(0, -1) : labels) {
      const label = decode(isLenient ? written.replace(/(?!^)\n$/, '') : written);
      // Laminas makes what it can of Punycode that is cut short.
      if (label === undefined && isLenient && /^[a-z\d-]{5,}$/i.test(written)) continue;
      if (label === undefined) return 'hostnameCannotDecodePunycode';
      if (!label) return 'hostnameInvalidHostname';
      if (/^-|^..--|-$/su.test(written.endsWith('\n') ? written : label)) return 'hostnameDashCharacter';
      // Only the registered name is barred from having an underscore: _dmarc.example.com is fine.
      const isPlain = /^[\w-]{1,63}$/.test(label) && !(label.includes('_') && written === labels.at(-2));
      if (!isPlain && !(useIdnCheck && isInternationalLabel(label, topLevel, isLenient)))
        fault = 'hostnameInvalidHostnameSchema';
    }
    return fault;
  };
}

// Most names and addresses are of the usual kind, and these quick tests spare them the full ones. Each takes up to 63
// characters, so that no part can be too long.

/** Labels with single hyphens, and an ending of letters. */
const plainDomain = /^(?:[a-zA-Z\d]+[.-])*[a-zA-Z\d]+\.[a-zA-Z]{2,}$/;
const plainAddress = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*$/;

function endsInTopLevel(text: string): boolean {
  let dot = text.length - 1;
  while (dot > 0 && text[dot] !== '.') dot--;
  const ending = text.slice(dot + 1);
  return dot > 0 && (tlds.has(ending) || tlds.has(ending.toLowerCase()));
}

/** Whether `text` is a valid domain name of the usual kind. */
export const isPlainDomain = (text: string): boolean =>
  text.length < 64 && plainDomain.test(text) && endsInTopLevel(text);

/** Whether `text` is a valid email address of the usual kind. */
export const isPlainAddress = (text: string): boolean =>
  text.length < 64 && plainAddress.test(text) && endsInTopLevel(text);
