import type { ZodMiniType } from 'zod/mini';
import type { $ZodIssue, $ZodType } from 'zod/v4/core';
import type { XIssue } from '../protocol/exception.js';
import { issueAt, missingIssue, unknownIssue } from '../protocol/issues.js';
import { type ArgumentRules, argumentSchema, isSchema, type NamedSchemas } from './schemas.js';

/** A schema's output, which means nothing unless `issues` is empty. */
export interface Checked<Value = unknown> {
  value: Value;
  issues: readonly XIssue[];
}

/** Checks a value, and reports its faults under `path`. */
export async function checkValue(
  schema: $ZodType,
  input: unknown,
  path: XIssue['path'] = [],
  context?: object,
): Promise<Checked> {
  // The schema's own method runs on its own copy of zod, classic or mini. Its Standard Schema `validate` would start an
  // asynchronous rule twice, and leave the first promise to reject unhandled.
  const { data, error } = await (schema as ZodMiniType).safeParseAsync(input, context);
  return { value: data, issues: error?.issues.map((issue) => fromZodIssue(issue, path)) ?? [] };
}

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

async function checkEach(shape: NamedSchemas, given: Given, check: typeof checkValue): Promise<Checked> {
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

/** One of zod's issues as one of ours, under the path `base`. */
function fromZodIssue(issue: $ZodIssue, base: XIssue['path']): XIssue {
  // zod/mini has no other message until the application loads a locale.
  const expectation = issue.message === 'Invalid input' && expectationOf(issue);
  const path = [...base, ...(issue.path as (string | number)[])];
  return issueAt(path, issue.code, expectation ? `Expected ${expectation}.` : issue.message);
}

function expectationOf(issue: $ZodIssue): string | undefined {
  const unit = 'origin' in issue && (issue.origin === 'string' ? ' characters' : issue.origin === 'array' && ' items');
  switch (issue.code) {
    case 'invalid_type':
      return `the type ${issue.expected}`;
    case 'invalid_union': {
      const types = issue.errors.map(
        ([first]) => first?.code === 'invalid_type' && first.path.length === 0 && first.expected,
      );
      return types.length > 0 && types.every(Boolean) ? `the type ${types.join(' or ')}` : undefined;
    }
    case 'too_small':
      return `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unit || ''}`;
    case 'too_big':
      return `${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${unit || ''}`;
    case 'invalid_format':
      return `the format ${issue.format}`;
    case 'invalid_value':
      return `one of ${issue.values.join(', ')}`;
    case 'not_multiple_of':
      return `a multiple of ${issue.divisor}`;
    case 'unrecognized_keys':
      return `no key ${issue.keys.join(', ')}`;
    default:
      return undefined;
  }
}
