import type { ZodMiniType } from 'zod/mini';
import type { $ZodType, $ZodTypeDef } from 'zod/v4/core';
import type { Reply } from '../client/read-reply.js';
import { responseNotComplete, XException } from '../protocol/exception.js';
import { overwrittenHeader } from '../protocol/headers.js';
import { issueAt, summarize } from '../protocol/issues.js';
import { type Checked, checkValue } from './check-arguments.js';
import type { ActionDefinition } from './contract.js';
import { restoreTypes } from './restore-types.js';
import { isOverwrite, isSchema, overwrites, type SchemaParts, wrappedBy } from './schemas.js';

/** A reply's value as the action's schema gives it, or an `XException` when the schema refuses it. */
export async function checkResult(name: string, action: ActionDefinition, reply: Reply): Promise<unknown> {
  const returns = reply.headers.has(overwrittenHeader) ? withoutOverwrites(action.returns) : action.returns;
  const { value, issues } = await check(returns as $ZodType | undefined, reply.value);
  if (issues.length === 0) return value;
  const what = reply.value === null ? 'null, which' : 'a value that';
  const message = `${name} returned ${what} its contract doesn't allow. ${summarize(issues)}`;
  throw new XException(message, responseNotComplete, { ...reply, kind: 'reply', issues });
}

async function check(returns: $ZodType | undefined, value: unknown): Promise<Checked> {
  if (!returns) return { value, issues: value === null ? [] : [issueAt([], 'invalid_type', 'Expected null.')] };
  const checked = await checkValue(returns, restoreTypes(returns, value));
  if (value !== null || checked.issues.length === 0) return checked;
  // A reply has only null to say that there is no value.
  const asAbsent = await checkValue(returns, undefined);
  return asAbsent.issues.length === 0 ? asAbsent : checked;
}

/** A schema, or a part of one, for a value that its overwrites have changed already. The checks before them go too. */
function withoutOverwrites(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(withoutOverwrites);
  if (!isSchema(part) || !overwrites(part)) return part;
  const { checks = [], type, shape } = part._zod.def as $ZodTypeDef & SchemaParts;
  // A lazy schema and an object's members are copied only when they are used, since a schema may hold itself.
  const parts = type === 'lazy' ? { getter: () => withoutOverwrites(wrappedBy(part)) } : copyEach(part._zod.def);
  const def = { ...parts, type, checks: checks.slice(checks.findLastIndex(isOverwrite) + 1) };
  return (part as ZodMiniType).clone(shape ? Object.defineProperty(def, 'shape', { get: () => copyEach(shape) }) : def);
}

const copyEach = (parts: object): object =>
  Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, withoutOverwrites(part)]));
