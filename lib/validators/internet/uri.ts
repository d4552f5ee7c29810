import { booleanOption, invalidOption } from '../../options/checks.js';
import { isEmpty } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { ruleKey } from '../../rules/rule-name.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { overlooked } from '../oversights.js';
import { notText, passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

/** `URL.parse`, which like `URL.canParse` is missing from browsers that are still in use. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

const defaults = {
  uriInvalid: notText,
  notUri: 'Enter an address such as https://example.com.',
};

/** Options of {@link uri}. */
export interface UriOptions extends MessageOptions<keyof typeof defaults> {
  /** `false` insists on a scheme. */
  allowRelative?: boolean;
  /** `false` refuses a scheme or a host. */
  allowAbsolute?: boolean;
  /** `Laminas\Uri\Http` allows no scheme but http and https. */
  uriHandler?: string;
}

function isHost(host: string): boolean {
  // Laminas lets a colon stand in a name, and so accepts a port that is no number.
  if (!/[^\w.~!$&'()*+,;=:%-]|%(?![\da-f]{2})/i.test(host)) return true;
  if (host.length > 254) return false;
  const isLiteralOrInternational = /^(\[.*\]|[\p{L}\p{M}\p{N}_.-]+\.\p{L}[\p{L}\p{M}]+\.?)$/u.test(host);
  return (
    (isLiteralOrInternational && !!parseUrl(`http://${host}`)) || /^\[v[\da-f]+\.[\w.~!$&'()*+,;=:-]+\]$/.test(host)
  );
}

export function makeUri(options: UriOptions & ReporterOptions = {}): Validator {
  const allowRelative = booleanOption('Uri', 'allowRelative', options.allowRelative, true);
  const allowAbsolute = booleanOption('Uri', 'allowAbsolute', options.allowAbsolute, true);
  const handler = ruleKey(`${options.uriHandler ?? 'uriuri'}`);
  const httpOnly = handler.endsWith('urihttp');
  if (!httpOnly && !handler.endsWith('uriuri')) invalidOption('Uri', 'uriHandler', 'Laminas\\Uri\\Http or left out');
  const fail = reporter(defaults, options);
  const overlook = overlooked(options, fail);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('uriInvalid', value);
    const [, scheme, authority = '', path, query, fragment] =
      /^(?:([a-z][a-z\d.+-]*):)?(?:\/\/([^/?#]*))?([^?#]*)\??([^#]*)#?(.*)/is.exec(value) as RegExpExecArray;
    const host = authority.slice(authority.lastIndexOf('@') + 1).replace(/\n?(:\d{0,5})?\n?$/, '');
    const wellFormed = isEmpty(host)
      ? !/[^:@0]/.test(authority) && !path?.startsWith('//') && (httpOnly || ![path, query, fragment].every(isEmpty))
      : isHost(host.replaceAll('\n.', '.'));
    const allowed = scheme
      ? allowAbsolute && (!httpOnly || /^https?$/i.test(scheme))
      : allowRelative && (allowAbsolute || isEmpty(host));
    if (!wellFormed || !allowed) return fail('notUri', value);
    // Laminas lets a line break end a label.
    return host.includes('\n.') && !isHost(host) ? overlook('notUri', value) : passed;
  });
}

export const uriRule: RuleDefinition = {
  name: 'Uri',
  make: makeUri,
  options: ['allowRelative', 'allowAbsolute', 'uriHandler'],
};

/**
 * Accepts what Laminas accepts as a URI, which checks the host and little else. `javascript:` addresses pass unless
 * `uriHandler` is `Laminas\Uri\Http`.
 */
export function uri(options: UriOptions = {}): Validator {
  return makeUri(checkedOptions(uriRule, options));
}
