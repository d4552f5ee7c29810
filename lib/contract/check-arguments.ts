import type { $ZodType } from 'zod/v4/core';
import type { XIssue } from '../protocol/exception.js';
import { missingIssue, unknownIssue } from '../protocol/issues.js';
import { type ArgumentRules, argumentSchema, type Shape } from './argument-schemas.js';
import type { Checked, checkValue } from './check-value.js';
import { isSchema } from './schema-type.js';

type Given = ReadonlyMap<string, unknown>;

/** Checks a call's arguments against an action's schemas. The client and the node both do. */
export async function checkArguments(rules: ArgumentRules, given: Given, check: typeof checkValue): Promise<Checked> {
  const unknown = [...given.keys()].filter((name) => !argumentSchema(rules, name)).map(unknownIssue);
  const { value, issues } = await (isSchema(rules) ? checkAsOne(rules, given, check) : checkEach(rules, given, check));
  return { value, issues: [...unknown, ...issues] };
}

async function checkAsOne(schema: $ZodType, given: Given, check: typeof checkValue): Promise<Checked> {
  const known = [...given].filter(([name]) => argumentSchema(schema, name));
  const { value, issues } = await check(schema, Object.fromEntries(known));
  // A rule across arguments may blame one that was left out, and then its own message says why.
  const isMissing = ({ name, path, code }: XIssue): boolean =>
    path.length === 1 && !given.has(name) && code !== 'custom';
  return { value, issues: issues.map((issue) => (isMissing(issue) ? missingIssue(issue.name) : issue)) };
}

async function checkEach(shape: Shape, given: Given, check: typeof checkValue): Promise<Checked> {
  const results = await Promise.all(
    Object.entries(shape).map(async ([name, schema]) => {
      const { value, issues } = await check(schema, given.get(name), [name]);
      if (given.has(name) || issues.length === 0) return { name, value, issues };
      // `z.exactOptional` refuses `undefined`, but lets the argument be left out.
      const mayBeAbsent = schema._zod.optin && schema._zod.optout && issues.every(({ code }) => code !== 'custom');
      return { name, value, issues: mayBeAbsent ? [] : [missingIssue(name)] };
    }),
  );
  const present = results.filter(({ value }) => value !== undefined);
  return {
    value: Object.fromEntries(present.map(({ name, value }) => [name, value])),
    issues: results.flatMap(({ issues }) => issues),
  };
}
