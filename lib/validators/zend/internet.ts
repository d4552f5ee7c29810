import { tlds } from '@hapi/tlds';
import { decode as decodePunycode, encode as encodePunycode } from 'punycode-esm';
import { toBytes } from '../../php/bytes.js';
import { equalsLoosely } from '../../php/compare.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { isIpv4, isIpv6 } from '../../uri/ip-address.js';
import { passed } from '../reporter.js';
import type { Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

interface IpVersions {
  readonly allowipv4?: boolean;
  readonly allowipv6?: boolean;
}

const isIp = (text: string, { allowipv4, allowipv6 }: IpVersions): boolean =>
  (!!allowipv4 && isIpv4(text)) || (!!allowipv6 && isIpv6(text));

export function makeZf1Ip(options: Worded & IpVersions): Rule {
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('ipInvalid');
    return isIp(value, options) ? passed : fail('notIpAddress', value);
  };
}

interface HostOptions extends IpVersions {
  /** The sum of the allowed kinds. */
  readonly allow: number;
  /** Whether the top-level domain must be a known one. */
  readonly tld?: boolean;
  /** The top-level domains under which a name may have letters beyond ASCII, with spaces between them. */
  readonly idnTlds?: string;
}

const kinds = { dns: 1, ip: 2, local: 4, uri: 8 };

/** Domains that IANA has retired, or only ever tried out. ZF1 still takes them. */
const retired = `abarth active adac afamilycompany aigo alfaromeo avianca bananarepublic bentley bnl boots budapest bugatti
  cancerresearch cartier caseih cbs ceb chloe cityeats comcast cookingchannel csc dabur doha doosan duck dunlop esurance
  etisalat everbank fiat flsmidth foodnetwork frontdoor fujixerox glade goo guardian hgtv hoteles iinet intel iveco iwc jcp
  jlc kerrylogistics kinder lancaster lancia liaison linde lipsy lixil loft lupin macys maserati metlife montblanc movistar
  mtpc mutual mutuelle nadex nationwide natura newholland northwesternmutual off oldnavy onyourside panerai passagens piaget
  pramerica qvc raid redstone rightathome rmit rocher sca scjohnson scor ses shaw showtime shriram spiegel spreadbetting
  starhub statoil swiftcover symantec telefonica tiffany travelchannel vista vistaprint volkswagen vuelos wolterskluwer
  xfinity xperia xn--3oq18vl8pn36a xn--estv75g xn--jlq61u9w7b xn--kpu716f xn--mgbaakc7dvf xn--pbt977c
  δοκιμή испытание טעסט آزمایشی إختبار परीक्षा பரிட்சை テスト 测试 測試 테스트`;

const isBeyondAscii = (text: string): boolean => /[^\0-\x7f]/.test(text);

const isTopLevel = (name: string): boolean =>
  tlds.has(isBeyondAscii(name) ? `xn--${encodePunycode(name)}` : name) || retired.split(/\s+/).includes(name);

const endingOf = (name: string): string | undefined => /[^.]{2,63}$/u.exec(name.slice(-254))?.[0];

function decode(label: string): string | undefined {
  try {
    return label.startsWith('xn--') ? decodePunycode(label.slice(4)) : label;
  } catch {
    return undefined;
  }
}

/** The first thing wrong with a domain name. Which letters a registry allows beyond ASCII is left to the server. */
function dnsFault(name: string, { tld, idnTlds = '' }: HostOptions): string | undefined {
  const labels = name.split('.');
  const { length } = toBytes(name);
  if (labels.length < 2 || length < 4 || length > 254) return 'hostnameInvalidHostname';
  const ending = endingOf(name)?.toLowerCase();
  if (!ending) return 'hostnameUndecipherableTld';
  if (tld && !isTopLevel(ending)) return 'hostnameUnknownTld';
  const takesAnyLetter = idnTlds.split(' ').includes(ending);
  let fault: string | undefined;
  for (const written of tld ? labels.slice(0, -1) : labels) {
    if (!written) return 'hostnameInvalidHostname';
    if (/^xn--(?![a-zA-Z\d-]+\n?$)/.test(written)) return 'hostnameCannotDecodePunycode';
    const label = decode(written);
    // ZF1 makes what it can of broken Punycode.
    if (label === undefined) continue;
    // Only a label's first hyphen is looked for at its end.
    if (/^-|^..--|^[^-]*-$/s.test(toBytes(label))) return 'hostnameDashCharacter';
    const plain = takesAnyLetter ? label.replace(/[^\0-\x7f]/gu, 'a') : label;
    const mayHaveUnderscore = !equalsLoosely(label, labels.at(-2));
    if (!(mayHaveUnderscore ? /^[\w-]{1,63}\n?$/ : /^[a-z\d-]{1,63}\n?$/i).test(plain)) {
      fault = 'hostnameInvalidHostnameSchema';
    }
  }
  return fault;
}

const isLocalName = (name: string): boolean => !/^$|^\.|\.\.|[^a-z\d.-]/i.test(name.replace(/\n$/, ''));
const isUriHost = (name: string): boolean => /^([\w.~!$&'()*+,;=-]|%[\da-f]{2}){1,254}\n?$/i.test(name);

function hostFault(text: string, options: HostOptions): string | undefined {
  const { allow } = options;
  if (isIp(text, options)) return allow & kinds.ip ? undefined : 'hostnameIpAddressNotAllowed';
  if (allow & kinds.local && text.endsWith('..')) return 'hostnameInvalidLocalName';
  const name = allow & kinds.local ? text.replace(/\.$/, '') : text;
  const fault = dnsFault(name, options);
  if (allow & kinds.dns && !fault) return undefined;
  const isFinal = fault === 'hostnameCannotDecodePunycode' || (fault === 'hostnameInvalidHostname' && hasGap(name));
  if (isFinal) return fault;
  if ((allow & kinds.uri && isUriHost(name)) || (allow & kinds.local && isLocalName(name))) return undefined;
  if (allow & kinds.dns) return fault;
  return isLocalName(name) ? 'hostnameLocalNameNotAllowed' : 'hostnameInvalidLocalName';
}

/** Whether a name that is long enough to be taken apart has an empty label. */
const hasGap = (name: string): boolean => /^.{4,254}$/s.test(toBytes(name)) && name.includes('.');

export function makeZf1Hostname(options: Worded & HostOptions): Rule {
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('hostnameInvalid');
    const code = hostFault(value, options);
    return code ? fail(code, value, { tld: endingOf(value.replace(/\.$/, '')) }) : passed;
  };
}

const isLocalPart = (text: string): boolean =>
  /^"([ !#-[\]-~]|\\[ -~])*"$/.test(text) || !/^\.|\.$|[^\w.!#$%&'*+/=?^`{|}~-]/.test(text);

/** Without `host`, anything may follow the `@`. */
export function makeZf1EmailAddress(options: Worded & { host?: HostOptions }): Rule {
  const { host } = options;
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('emailAddressInvalid');
    const at = value.lastIndexOf('@');
    const parts = { localPart: value.slice(0, Math.max(at, 0)), hostname: value.slice(at + 1) };
    const { localPart, hostname } = parts;
    if (!localPart || !hostname || value.includes('..') || localPart.includes('\n')) {
      return fail('emailAddressInvalidFormat', value, { localPart: '', hostname: '' });
    }
    if (toBytes(localPart).length > 64 || toBytes(hostname).length > 255) {
      return fail('emailAddressLengthExceeded', value, parts);
    }
    if (host && hostFault(hostname, host)) return fail('emailAddressInvalidHostname', value, parts);
    return isLocalPart(localPart) ? passed : fail('emailAddressInvalidLocalPart', value, parts);
  };
}

const anyHost: HostOptions = { allow: 15, tld: true, allowipv4: true, allowipv6: true };

/** An HTTP address. Which marks the parts after the host may hold is a setting, and so left to the server. */
export function makeZf1SitemapLoc(options: Worded): Rule {
  const fail = serverWords(options);
  return (value) => {
    if (typeof value !== 'string') return fail('sitemapLocInvalid');
    const [, host, rest = ''] = /^https?:\/\/(?:[^/?#@]*@)?\[?((?<=\[)[^\]/]+|[^:/?#]+)(.*)$/is.exec(value) ?? [];
    const isAddress =
      host && !hostFault(host.replace(/[^\0-\x7f]+/g, 'a'), anyHost) && !/^:\d*[^\d/?#\n]|[^\n!#-;=?-~]/.test(rest);
    return isAddress ? passed : fail('sitemapLocNotValid', value);
  };
}

export const zf1IpRule: RuleDefinition = { name: 'Zf1Ip', options: ['allowipv4', 'allowipv6'], make: makeZf1Ip };
export const zf1HostnameRule: RuleDefinition = {
  name: 'Zf1Hostname',
  options: ['allowipv4', 'allowipv6', 'allow', 'tld', 'idnTlds'],
  make: makeZf1Hostname,
};
export const zf1EmailAddressRule: RuleDefinition = {
  name: 'Zf1EmailAddress',
  options: ['host'],
  make: makeZf1EmailAddress,
};
export const zf1SitemapLocRule: RuleDefinition = { name: 'Zf1SitemapLoc', make: makeZf1SitemapLoc };
