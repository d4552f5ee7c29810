import type { Reply } from '../client/read-reply.js';
import { responseNotComplete, XException } from '../protocol/exception.js';
import { issueAt, summarize } from '../protocol/issues.js';
import { type Checked, checkValue } from './check-arguments.js';
import type { ActionDefinition } from './contract.js';
import { restoreTypes } from './restore-types.js';

/** A reply's value as the action's schema gives it, or an `XException` when the schema refuses it. */
export async function checkResult(name: string, action: ActionDefinition, reply: Reply): Promise<unknown> {
  const { value, issues } = await check(action, reply.value);
  if (issues.length === 0) return value;
  const what = reply.value === null ? 'null, which' : 'a value that';
  const message = `${name} returned ${what} its contract doesn't allow. ${summarize(issues)}`;
  const { status, headers, body } = reply;
  throw new XException(message, responseNotComplete, { kind: 'reply', status, headers, body, issues });
}

async function check({ returns }: ActionDefinition, value: unknown): Promise<Checked> {
  if (!returns) return { value, issues: value === null ? [] : [issueAt([], 'invalid_type', 'Expected null.')] };
  const checked = await checkValue(returns, restoreTypes(returns, value));
  if (value !== null || checked.issues.length === 0) return checked;
  // A reply has only null to say that there is no value.
  const asAbsent = await checkValue(returns, undefined);
  return asAbsent.issues.length === 0 ? asAbsent : checked;
}
