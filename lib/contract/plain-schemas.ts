import * as z from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import type { ArgumentDescription } from '../protocol/description.js';
import type { XType } from '../protocol/types.js';
import { lambda } from './lambda.js';

/** A zod schema, and the same as source text. */
export interface PlainSchema {
  create(): $ZodType;
  source: string;
}

/** For each XHTTP type, the zod schema that says no more than the type does. */
export const plainSchemas: Readonly<Record<XType, PlainSchema>> = {
  0: { create: () => z.null(), source: 'z.null()' },
  1: { create: () => z.boolean(), source: 'z.boolean()' },
  // PHP's integers have 64 bits, and those beyond 2^53 are read as bigints.
  2: { create: () => z.union([z.int(), z.bigint()]), source: 'z.union([z.int(), z.bigint()])' },
  3: { create: () => z.number(), source: 'z.number()' },
  4: { create: () => z.string(), source: 'z.string()' },
  5: { create: () => z.array(z.unknown()), source: 'z.array(z.unknown())' },
  6: { create: () => z.record(z.string(), z.unknown()), source: 'z.record(z.string(), z.unknown())' },
  7: { create: () => lambda(), source: 'lambda()' },
  8: { create: () => z.instanceof(Uint8Array), source: 'z.instanceof(Uint8Array)' },
  9: { create: () => z.date(), source: 'z.date()' },
};

const safeInteger: PlainSchema = { create: () => z.int(), source: 'z.int()' };

/** An optional integer is typed as a plain number, like the page sizes and counts that most of them are. */
export function plainArgumentSchema({ type, required, default: text = '0' }: ArgumentDescription): PlainSchema {
  return type === 2 && !required && Number.isSafeInteger(Number(text)) ? safeInteger : plainSchemas[type];
}
