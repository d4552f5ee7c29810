import { encode as encodePunycode } from 'punycode-esm';
import { booleanOption, invalidOption } from '../../options/checks.js';
import type { Maker, RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator, leaveToServer } from '../define-validator.js';
import { nestedRule, withNestedRecipe } from '../nested-rule.js';
import { haveOneText, notText, passed, type ReporterOptions, reporter } from '../reporter.js';
import type { Host, Issues, MessageOptions, Rule, Validator } from '../types.js';
import { isPlainAddress } from './dns-name.js';
import { type HostnameCode, makeHostname } from './hostname.js';
import { parseUrl } from './uri.js';

const badLocalPart = 'Check the part before the @.';

const defaults = {
  emailAddressInvalid: notText,
  emailAddressInvalidFormat: 'Enter an email address such as name@example.com.',
  emailAddressInvalidHostname: 'Check the part after the @.',
  emailAddressInvalidLocalPart: badLocalPart,
  emailAddressDotAtom: badLocalPart,
  emailAddressQuotedString: badLocalPart,
  emailAddressLengthExceeded: 'Enter a shorter email address.',
};

/** Options of {@link emailAddress}. Messages may name `%hostname%` and `%localPart%`. */
export interface EmailAddressOptions extends MessageOptions<keyof typeof defaults | HostnameCode> {
  /** The kinds of host to accept, as for `hostname`. */
  allow?: number;
  /** `false` accepts anything after the `@`. */
  useDomainCheck?: boolean;
  /** `false` lifts the limit of 64 bytes before the `@`. */
  strict?: boolean;
  /** Validates the part after the `@`, in place of `hostname({ allow })`. */
  hostnameValidator?: Rule<Issues>;
  /** A browser can't ask DNS, so `true` throws. */
  useMxCheck?: false;
}

function isLocalPart(text: string): boolean {
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  if (isQuoted) return !/[^ -~]|["\\]/.test(text.slice(1, -1).replace(/\\[ -~]/g, ''));
  return !/^\.|\.$|[^\w.!#$%&'*+/=?^`{|}~\x80-\ud7ff\ue000-\uffff-]/.test(text);
}

const encodeLabel = (label: string): string => (/[\x80-\uffff]/.test(label) ? `xn--${encodePunycode(label)}` : label);

/** The host as PHP's `idn_to_ascii` gives it, or unchanged when it has no such form. */
function toAscii(host: string): string {
  if (host.length > 255 || /(^|\.)[-.]|-(\.|$)/.test(host)) return host;
  if (!/[\x80-\uffff]/.test(host)) return host.toLowerCase();
  // PHP 8.2 still maps ß and ς as IDNA 2003 did.
  const mapped = host.normalize('NFKC').toLowerCase().replaceAll('ß', 'ss').replaceAll('ς', 'σ');
  // URL refuses signs such as a space, and most labels that mix in a right-to-left script. PHP encodes them all.
  if (/[^\w.\x80-\u058f\u0900-\uffff-]/.test(mapped)) return mapped.split('.').map(encodeLabel).join('.');
  // The last label keeps URL from reading the name as an IP address.
  return parseUrl(`http://${mapped}.x`)?.hostname.slice(0, -2) ?? host;
}

const exceedsBytes = (text: string, limit: number): boolean =>
  text.length > limit || (text.length * 3 > limit && new TextEncoder().encode(text).length > limit);

export function makeEmailAddress(options: EmailAddressOptions & ReporterOptions = {}, maker?: Maker<Rule>): Validator {
  const strict = booleanOption('EmailAddress', 'strict', options.strict, true);
  const checksDomain = booleanOption('EmailAddress', 'useDomainCheck', options.useDomainCheck, true);
  const { messages } = options;
  const hostIssues = nestedRule(options.hostnameValidator, maker) ?? makeHostname({ ...options, message: undefined });
  if (typeof hostIssues !== 'function')
    invalidOption('EmailAddress', 'hostnameValidator', 'a rule, such as hostname()');
  const takesAnyDomain = !options.hostnameValidator && Number(options.allow ?? 1) % 2 === 1;
  const fail = reporter(defaults, options);
  // Laminas gives several codes for one mistake. One is enough, unless the user wrote a message for another.
  const isWorded = (code: string): boolean => code in (messages ?? {});
  const localCodes = ['emailAddressInvalidLocalPart', 'emailAddressDotAtom', 'emailAddressQuotedString'] as const;
  const localCode = haveOneText(options, localCodes[0], localCodes[1])
    ? localCodes[1]
    : (localCodes.find(isWorded) ?? localCodes[0]);

  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('emailAddressInvalid', value);
    if (takesAnyDomain && isPlainAddress(value)) return passed;
    const at = value.lastIndexOf('@');
    const localPart = value.slice(0, Math.max(at, 0));
    const written = value.slice(at + 1);
    if (!localPart || !written || value.includes('..') || localPart.includes('\n')) {
      return fail('emailAddressInvalidFormat', value);
    }
    const domain = toAscii(written);
    const parts = { localPart, hostname: written, hostnameOnServer: domain };
    if ((strict && exceedsBytes(localPart, 64)) || exceedsBytes(domain, 255)) {
      return fail('emailAddressLengthExceeded', value, parts);
    }
    const [issue] = checksDomain ? hostIssues(domain) : passed;
    if (!issue) return isLocalPart(localPart) ? passed : fail(localCode, value, parts);
    return isWorded(issue.code) && !isWorded('emailAddressInvalidHostname')
      ? [issue]
      : fail('emailAddressInvalidHostname', value, parts);
  });
}

const asksDns = (options: { useMxCheck?: unknown }): boolean =>
  booleanOption('EmailAddress', 'useMxCheck', options.useMxCheck);

export const emailAddressRule: RuleDefinition = {
  name: 'EmailAddress',
  options: ['allow', 'useDomainCheck', 'strict', 'hostnameValidator', 'useMxCheck', 'useDeepMxCheck'],
  onlySpelled: ['strict'],
  prepare(options, reading) {
    if (asksDns(options)) reading.leaveToServer('useMxCheck');
    return { make: makeEmailAddress, options: withNestedRecipe(options, 'hostnameValidator', reading) };
  },
};

/**
 * Accepts an email address whose host is a domain name under a real top-level domain.
 *
 * @example
 * ```ts
 * import { emailAddress } from 'xnode-sdk/validators';
 *
 * const email = emailAddress();
 * email('ana@example.com'); // => []
 * email('ana@example.nope')[0]?.message; // => 'Check the part after the @.'
 * ```
 */
export function emailAddress(options?: EmailAddressOptions): Validator;
export function emailAddress(options: EmailAddressOptions = {}, host?: Host): Validator {
  if (asksDns(options)) leaveToServer('EmailAddress', 'useMxCheck', host);
  return makeEmailAddress(checkedOptions(emailAddressRule, options));
}
