import { invalidOption } from '../options/checks.js';
import type { Host } from './rule-definition.js';

/** Hands an option that no browser can honour to the rule's owner, or throws when nobody would hear of it. */
export function leaveToServer(rule: string, option: string, host: Host | undefined): void {
  if (host?.onServerOnly) host.onServerOnly(option);
  else invalidOption(rule, option, 'left out, because only a server can honour it');
}
