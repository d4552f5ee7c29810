import { invalidOption, stringOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import type { Conversion, Filter } from '../types.js';

/** Options for `forceUriScheme`. */
export interface ForceUriSchemeOptions {
  /** Letters and digits, without `://`. The default is `https`. */
  scheme?: string;
}

const rule = 'ForceUriScheme';

/** Replaces the scheme of a URI that has a host, or adds one to `//example.com` and `example.com:8080`. */
export function forceUriScheme(options?: ForceUriSchemeOptions): Conversion<string, string>;
export function forceUriScheme(options?: ForceUriSchemeOptions): Filter {
  const scheme = stringOption(rule, 'scheme', knownOptions(rule, options, 'scheme').scheme, 'https');
  if (!/^[a-z\d]+$/i.test(scheme)) invalidOption(rule, 'scheme', 'letters and digits, such as "https"');
  return (value) => {
    const rest = typeof value === 'string' ? fromAuthorityOn(value) : undefined;
    return rest === undefined ? value : `${scheme}://${rest}`;
  };
}

/** What follows the `//` of a URI in which PHP's `parse_url` finds a host. To PHP, `host:80` needs no slashes. */
function fromAuthorityOn(uri: string): string | undefined {
  // It takes the digits after the first colon for that port, even in a path.
  const start = /^(?:[a-z\d+.-]+:)?\/\/|^(?=[^:/?#][^:?#]*:(\d{1,5})(?:\/|$))/i.exec(uri);
  if (!start || Number(start[1]) > 65_535) return undefined;
  const rest = uri.slice(start[0].length);
  const [authority = ''] = rest.split(/[/?#]/, 1);
  const hostAndPort = authority.slice(authority.lastIndexOf('@') + 1);
  const colon = /^\[.*\]$/s.test(hostAndPort) ? -1 : hostAndPort.lastIndexOf(':');
  const port = colon < 0 ? '' : hostAndPort.slice(colon + 1);
  const hasHost = hostAndPort !== '' && colon !== 0;
  const hasUsablePort = !port || (port.length <= 5 && Number.parseInt(port, 10) <= 65_535 && port[0] !== '-');
  return hasHost && hasUsablePort ? rest : undefined;
}

export const forceUriSchemeRule: RuleDefinition = {
  name: 'ForceUriScheme',
  make: forceUriScheme,
  options: ['scheme'],
  onlySpelled: ['scheme'],
};
