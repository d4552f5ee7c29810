import type { $ZodIssue, $ZodType } from 'zod/v4/core';
import { restoreType } from '../protocol/decode-value.js';
import type { XIssue } from '../protocol/exception.js';
import type { XType } from '../protocol/types.js';
import { fromZodIssue } from './zod-issues.js';

/** A schema's output, which means nothing unless `issues` is empty. */
export interface Checked<Value = unknown> {
  value: Value;
  issues: readonly XIssue[];
}

// Through Standard Schema, each schema runs on its own copy of zod, classic or mini, and none is imported here.
const run = async (schema: $ZodType, value: unknown) =>
  (await schema['~standard'].validate(value)) as { value?: unknown; issues?: $ZodIssue[] };

/** Checks a value that the program made. */
export async function checkValue(schema: $ZodType, input: unknown, path: readonly string[] = []): Promise<Checked> {
  const { value, issues = [] } = await run(schema, input);
  return { value, issues: issues.map((issue) => fromZodIssue(issue, path)) };
}

/**
 * Checks a value that came over the wire. Inside JSON, dates and bytes are strings and a small bigint is a number:
 * wherever the schema refuses one for its type, it is converted in place and the check runs again.
 */
export async function checkReceived(schema: $ZodType, input: unknown, path: readonly string[] = []): Promise<Checked> {
  const { value, issues } = await run(schema, input);
  if (!issues) return { value, issues: [] };
  const root = { input };
  restoreTypes(root, issues, ['input']);
  // A reply has only null to say that there is no value.
  return checkValue(schema, path.length > 0 ? root.input : (root.input ?? undefined), path);
}

const typesByZodName: Readonly<Record<string, XType>> = { number: 3, object: 6, record: 6, Uint8Array: 8, date: 9 };

function restoreTypes(root: object, issues: readonly $ZodIssue[], base: readonly PropertyKey[]): void {
  for (const issue of issues) {
    const path = [...base, ...issue.path];
    if (issue.code === 'invalid_union') restoreTypes(root, issue.errors.flat(), path);
    if (issue.code !== 'invalid_type') continue;

    const key = path.pop() as PropertyKey;
    const parent = path.reduce<Record<PropertyKey, unknown>>((node, step) => Object(node[step]), Object(root));
    if (!Object.hasOwn(parent, key)) continue;
    const value = parent[key];
    const type = typesByZodName[issue.expected];
    if (type) parent[key] = restoreType(type, value);
    else if (issue.expected === 'bigint' && Number.isInteger(value)) parent[key] = BigInt(value as number);
  }
}
