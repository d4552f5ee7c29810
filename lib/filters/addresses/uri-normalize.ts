import { invalidOption, stringOption } from '../../options/checks.js';
import { isEmpty, type Scalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { isScheme } from '../../uri/check-part.js';
import { isDnsName, isHost, isRegisteredName } from '../../uri/host-kind.js';
import { percentEncode } from '../../uri/percent-encoding.js';
import { joinUri, removeDotSegments, splitUri, type UriParts } from '../../uri/uri-parts.js';
import { scalarFilter } from '../text-filter.js';
import type { Conversion } from '../types.js';

/** Options for `uriNormalize`. */
export interface UriNormalizeOptions {
  /** The scheme whose rules apply to a URI that has none. It is not added. */
  defaultScheme?: string | null;
  /** The scheme to add to a URI that has none, whose first segment then becomes the host: `example.com/a`. */
  enforcedScheme?: string | null;
}

const knownSchemes = /^(https?|file|mailto|urn|tag)$/;
const defaultPorts: Record<string, number> = { http: 80, https: 443 };

// Laminas decodes and encodes more than RFC 3986's normal form does, so `Uri.normalize` would give other answers.
const escapes = {
  path: { decoded: /[\w.~:@&=+$,/;%-]/, encoded: /[^\w.~():@&=+$,/;%-]+|%(?![\da-f]{2})/gi },
  query: { decoded: /[\w.~!$'()*,:@/?-]/, encoded: /[^\w.~!$&'()*+,;=%:@/?-]+|%(?![\da-f]{2})/gi },
  fragment: { decoded: /[\w.~!$&'()*+,;=%:@/?-]/, encoded: /[^\w.~!$&'()*+,;=%:@/?-]+|%(?![\da-f]{2})/gi },
};

const optionNames = ['defaultScheme', 'enforcedScheme'] as const;

/** Writes a URI in the server's normal form. One that is invalid, or whose scheme it doesn't know, stays as it is. */
export function uriNormalize(options?: UriNormalizeOptions): Conversion<Scalar, string> {
  const given = knownOptions('UriNormalize', options, ...optionNames);
  const schemeOption = (option: keyof typeof given): string => {
    const scheme = stringOption('UriNormalize', option, given[option], '').toLowerCase();
    return !scheme || isScheme(scheme) ? scheme : invalidOption('UriNormalize', option, 'a scheme, such as "https"');
  };
  const [defaultScheme, enforcedScheme] = [schemeOption('defaultScheme'), schemeOption('enforcedScheme')];

  return scalarFilter((text) => {
    const typed = splitUri(text);
    // A colon after something that is no scheme, as in 10.0.0.1:8080/a, belongs to the path.
    const parts = !typed.scheme || isScheme(typed.scheme) ? typed : asPath(text);
    if (parts.scheme && !knownSchemes.test(parts.scheme.toLowerCase())) return text;
    const normal = normalize(enforcedScheme && !parts.scheme ? withScheme(parts, enforcedScheme) : parts);
    return isValid(normal, normal.scheme ?? (defaultScheme || enforcedScheme)) ? joinUri(normal) : text;
  });
}

function asPath(text: string): UriParts {
  const parts = splitUri(`/${text}`);
  return { ...parts, path: parts.path.slice(1) };
}

function withScheme(parts: UriParts, scheme: string): UriParts {
  // Laminas takes the whole segment for the host, with any user and port in it.
  const [host = ''] = parts.path.split('/', 1);
  // To PHP, "0" is as empty as "".
  return isEmpty(host) ? parts : { ...parts, scheme, host, path: parts.path.slice(host.length) };
}

function normalizeEscapes(text: string | undefined, part: keyof typeof escapes): string | undefined {
  const { decoded, encoded } = escapes[part];
  const decode = (escaped: string): string => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    return decoded.test(character) ? character : escaped.toUpperCase();
  };
  return text?.replace(/%[\da-f]{2}/gi, decode).replace(encoded, percentEncode) || undefined;
}

function normalize({ scheme: typedScheme, userInfo, host, port, path, query, fragment }: UriParts): UriParts {
  const scheme = typedScheme?.toLowerCase();
  const isDefaultPort = Number(port) === defaultPorts[scheme ?? ''];
  return {
    scheme,
    userInfo: userInfo || undefined,
    host: host?.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
    port: (!isDefaultPort && port?.replace(/^0+/, '')) || undefined,
    path: normalizeEscapes(removeDotSegments(path), 'path') ?? (host ? '/' : ''),
    query: normalizeEscapes(query, 'query'),
    fragment: normalizeEscapes(fragment, 'fragment'),
  };
}

function isServersHost(host: string): boolean {
  if (!/[^ -~]/.test(host)) return isHost(host) || isRegisteredName(host.replace(/[:@]/g, '-'));
  // Letters of other scripts are allowed only in an international domain name.
  return host.includes('.') && isDnsName(host.replace(/(?![ -~])[\p{L}\p{M}]/gu, 'x'));
}

function isValid({ userInfo, host, port, path, query, fragment }: UriParts, scheme: string): boolean {
  if (scheme === 'file' && query) return false;
  if (scheme === 'mailto') return !host && /^[^@]+@(?:[a-z\d-]+\.)+[a-z]{2,}$/i.test(path);
  if (host) return isServersHost(host);
  return !userInfo && !port && !path.startsWith('//') && !!(path || query || fragment);
}

export const uriNormalizeRule: RuleDefinition = { name: 'UriNormalize', make: uriNormalize, options: optionNames };
