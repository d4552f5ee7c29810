import { booleanOption, invalidOption, numberOption } from '../../options/checks.js';
import type { Maker, RuleDefinition } from '../../rules/definition.js';
import { isRegisteredName } from '../../uri/host-kind.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { nestedRule, withNestedRecipe } from '../nested-rule.js';
import { overlooked } from '../oversights.js';
import { notText, passed, type ReporterOptions, reporter } from '../reporter.js';
import type { Issues, MessageOptions, Rule, Validator } from '../types.js';
import { dnsNameCheck, isPlainDomain } from './dns-name.js';
import { makeIp } from './ip.js';

const notDomain = 'Enter a domain name such as example.com.';

const defaults = {
  hostnameInvalid: notText,
  hostnameCannotDecodePunycode: 'Check the part of the name that starts with xn--.',
  hostnameDashCharacter: 'Check the hyphens: a part of the name can’t start or end with one.',
  hostnameInvalidHostname: notDomain,
  hostnameInvalidHostnameSchema: 'Use only letters, digits and hyphens, up to 63 between dots.',
  hostnameInvalidLocalName: 'Enter a valid host name.',
  hostnameInvalidUri: 'Enter a host name that can stand in a web address.',
  hostnameIpAddressNotAllowed: 'Enter a name instead of an IP address.',
  hostnameLocalNameNotAllowed: 'Enter an address that can be reached from the internet.',
  hostnameUndecipherableTld: notDomain,
  hostnameUnknownTld: 'Check the ending of the name, such as .com.',
};

/** The codes that {@link hostname} reports. */
export type HostnameCode = keyof typeof defaults;

/** Options of {@link hostname}. Messages may name `%tld%`. */
export interface HostnameOptions extends MessageOptions<HostnameCode> {
  /** The sum of the allowed kinds: 1 domain name, 2 IP address, 4 local name, 8 any URI host. The default is 1. */
  allow?: number;
  /** `false` refuses letters beyond ASCII. */
  useIdnCheck?: boolean;
  /** `false` accepts any top-level domain. */
  useTldCheck?: boolean;
  /** Decides what counts as an IP address. */
  ipValidator?: Rule<Issues>;
}

const kinds = { dns: 1, ip: 2, local: 4, uri: 8 };

/** Laminas sets no limit on one label here, only on the whole: 254 times 63 characters. */
const isLocalName = (name: string): boolean =>
  name.length <= 16_002 && !/^$|^\.|\.\.|[^a-z\d.-]/i.test(name.replace(/\n$/, ''));

function isUriHost(name: string): boolean {
  const line = name.replace(/\n$/, '');
  return /^.{1,254}$/.test(line.replace(/%[\da-f]{2}/gi, '_')) && isRegisteredName(line);
}

/** What Laminas writes for `%tld%`: the ending in capitals, and nothing if it stopped before it came to that. */
function endingOnServer(name: string, code: HostnameCode): string {
  const isRead = code !== 'hostnameIpAddressNotAllowed' && /^[^@]{4,254}$/u.test(name);
  const [, ending = ''] = (isRead && /\.([^.]{2,63})$/u.exec(name)) || [];
  return ending.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function makeHostname(options: HostnameOptions & ReporterOptions = {}, maker?: Maker<Rule>): Validator {
  const allow = numberOption('Hostname', 'allow', options.allow, kinds.dns);
  if (allow < 1 || allow > 15) invalidOption('Hostname', 'allow', 'a sum of 1 (DNS), 2 (IP), 4 (local) and 8 (URI)');
  const dnsOptions = {
    useTldCheck: booleanOption('Hostname', 'useTldCheck', options.useTldCheck, true),
    useIdnCheck: booleanOption('Hostname', 'useIdnCheck', options.useIdnCheck, true),
  };
  const dnsFault = dnsNameCheck({ ...dnsOptions, isLenient: false });
  const dnsFaultOnServer = dnsNameCheck({ ...dnsOptions, isLenient: true });
  const ipIssues = nestedRule(options.ipValidator, maker) ?? makeIp();
  if (typeof ipIssues !== 'function') invalidOption('Hostname', 'ipValidator', 'a rule, such as ip()');
  const fail = reporter(defaults, options);
  const overlook = overlooked(options, fail);

  const withoutLastDot = (name: string): string => (allow & kinds.local ? name.replace(/\.$/, '') : name);

  function findFault(value: string, checkName: typeof dnsFault): HostnameCode | undefined {
    const mayBeIp = !(value.includes(':') ? /[^\da-f:.]/i : /[^\d.]/).test(value);
    if (mayBeIp && !ipIssues(value).length) return allow & kinds.ip ? undefined : 'hostnameIpAddressNotAllowed';
    if (value.includes('@')) return 'hostnameInvalidHostname';
    if (allow & kinds.local && value.endsWith('..')) return 'hostnameInvalidLocalName';
    const name = withoutLastDot(value);
    const fault = checkName(name);
    if (allow & kinds.dns && !fault) return undefined;
    if (fault === 'hostnameCannotDecodePunycode') return fault;
    if (allow & kinds.uri && isUriHost(name)) return undefined;
    if (allow & kinds.local && isLocalName(name)) return undefined;
    if (allow & kinds.dns) return fault;
    if (allow & kinds.uri) return 'hostnameInvalidUri';
    return isLocalName(name) ? 'hostnameLocalNameNotAllowed' : 'hostnameInvalidLocalName';
  }

  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('hostnameInvalid', value);
    if (allow & kinds.dns && isPlainDomain(value)) return passed;
    const tld = value.slice(value.lastIndexOf('.') + 1);
    const code = findFault(value, dnsFaultOnServer);
    if (code) return fail(code, value, { tld, tldOnServer: () => endingOnServer(withoutLastDot(value), code) });
    const unnoticed = findFault(value, dnsFault);
    return unnoticed ? overlook(unnoticed, value, { tld }) : passed;
  });
}

export const hostnameRule: RuleDefinition = {
  name: 'Hostname',
  options: ['allow', 'useIdnCheck', 'useTldCheck', 'ipValidator'],
  onlySpelled: ['ipValidator'],
  prepare: (options, reading) => ({ make: makeHostname, options: withNestedRecipe(options, 'ipValidator', reading) }),
};

/** Accepts a domain name under a real top-level domain or, as `allow` says, an IP address or a local name. */
export function hostname(options: HostnameOptions = {}): Validator {
  return makeHostname(checkedOptions(hostnameRule, options));
}
