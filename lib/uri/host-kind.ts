import { warnOfUnknownOptions } from '../options/spelling.js';
import { illegalInHost } from './characters.js';
import { isIpv4, isIpv6, isIpvFuture } from './ip-address.js';

/** The forms of a host. A `registered-name` is any other name that RFC 3986 admits, such as `my_host`. */
export type HostKind = 'ipv4' | 'ipv6' | 'ipvfuture' | 'dns-name' | 'registered-name';

/** Whether `text` is an ASCII host name, with or without a final dot. */
export function isDnsName(text: string): boolean {
  const name = text.replace(/\.$/, '');
  return (
    name.length < 254 &&
    name.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith('-')) &&
    // Browsers read a name that ends in a number as an IPv4 address.
    !/(^|\.)(\d+|0x[\da-f]*)$/i.test(name)
  );
}

/** Whether `text` fits RFC 3986's `reg-name`, which may be empty. */
export function isRegisteredName(text: string): boolean {
  return text.search(illegalInHost) < 0;
}

/** The narrowest kind that `host` fits, or undefined when it is no host. IPv6 and IPvFuture need their brackets. */
export function hostKind(host: string): HostKind | undefined {
  if (host.startsWith('[') && host.endsWith(']')) {
    const address = host.slice(1, -1);
    if (isIpv6(address)) return 'ipv6';
    return isIpvFuture(address) ? 'ipvfuture' : undefined;
  }
  if (isIpv4(host)) return 'ipv4';
  if (isDnsName(host)) return 'dns-name';
  return isRegisteredName(host) ? 'registered-name' : undefined;
}

/** Which hosts are valid. */
export interface HostOptions {
  /** The kinds to allow; all by default. `registered-name` takes in DNS names. */
  hostKinds?: readonly HostKind[];
}

/** Whether `host` is a host of an allowed kind. */
export function isHost(host: string, options: HostOptions = {}): boolean {
  warnOfUnknownOptions('isHost', options, ['hostKinds']);
  const { hostKinds } = options;
  const kind = hostKind(host);
  if (!kind || !hostKinds) return !!kind;
  return hostKinds.includes(kind) || (kind === 'dns-name' && hostKinds.includes('registered-name'));
}
