import { booleanOption, invalidOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { inAnyLetterCase } from '../../rules/option-names.js';
import { isIpv4, isIpv6, isIpvFuture } from '../../uri/ip-address.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { ipInvalid: notText, notIpAddress: 'Enter a valid IP address.' };

/** Options of {@link ip}, in Laminas's spelling. `allowIpv4` and `allow_ipv4` work by name too. */
export interface IpOptions extends MessageOptions<keyof typeof defaults> {
  /** The default is `true`. */
  allowipv4?: boolean;
  /** The default is `true`. */
  allowipv6?: boolean;
  /** Accepts future versions, such as `v7.a:b`. */
  allowipvfuture?: boolean;
  /** Accepts square brackets around an address that is not IPv4. The default is `true`. */
  allowliteral?: boolean;
}

/** Laminas also reads four parts of eight binary, two hexadecimal or three decimal digits each. */
function isAnyIpv4(text: string): boolean {
  if (/^(\d{3}\.){3}\d{3}$/.test(text)) return text.split('.').every((part) => Number(part) < 256);
  return isIpv4(text) || /^(([01]{8}\.){3}[01]{8}|([\da-f]{2}\.){3}[\da-f]{2})$/i.test(text);
}

function isAnyIpv6(text: string): boolean {
  const tail = text.lastIndexOf(':') + 1;
  return isIpv6(tail && isAnyIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text);
}

export function makeIp(options: IpOptions = {}): Validator {
  const allows = (name: keyof IpOptions, fallback: boolean): boolean =>
    booleanOption('Ip', name, options[name], fallback);
  const version4 = allows('allowipv4', true);
  const version6 = allows('allowipv6', true);
  const future = allows('allowipvfuture', false);
  const literal = allows('allowliteral', true);
  if (!version4 && !version6 && !future) invalidOption('Ip', 'allowipv4', 'true when no other version is allowed');
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('ipInvalid', value);
    const bare = literal && value.startsWith('[') && value.endsWith(']') ? value.slice(1, -1) : value;
    const valid =
      (version4 && isAnyIpv4(value)) ||
      (version6 && isAnyIpv6(bare)) ||
      (future && /^v(?![46]\.)/.test(bare) && isIpvFuture(bare));
    return valid ? passed : fail('notIpAddress', value);
  });
}

export const ipRule: RuleDefinition = {
  name: 'Ip',
  make: makeIp,
  options: ['allowipv4', 'allowipv6', 'allowipvfuture', 'allowliteral'],
  onlySpelled: ['allowipv4', 'allowipv6', 'allowipvfuture', 'allowliteral'],
};

/** Accepts an IPv4 or IPv6 address. */
export function ip(options: IpOptions = {}): Validator {
  return makeIp(checkedOptions(ipRule, inAnyLetterCase(options, ipRule.options)));
}
