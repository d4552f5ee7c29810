import type { ZodMiniType } from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import type { XIssue } from '../protocol/exception.js';
import { fromZodIssue } from './zod-issues.js';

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
