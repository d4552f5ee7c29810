import type { XException, XExceptionKind } from 'xnode-sdk';
import { notice } from './blocks.ts';

const titles: Record<Exclude<XExceptionKind, 'action'>, string> = {
  request: 'Not sent',
  status: 'Refused by the server',
  reply: 'Unreadable reply',
  network: 'No reply',
  timeout: 'Timed out',
  aborted: 'Cancelled',
};

/** A failed call: where it failed, and why. */
export function exceptionNotice({ kind, code, message }: XException): HTMLElement {
  return notice('bad', kind === 'action' ? `Exception ${code}` : titles[kind], message);
}
