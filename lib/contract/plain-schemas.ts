import * as z from 'zod/mini';
import type { $ZodType } from 'zod/v4/core';
import type { XType } from '../protocol/types.js';
import { lambda } from './lambda.js';

/** For each XHTTP type, the zod schema that says no more than the type does, and that schema as source text. */
export const plainSchemas: Readonly<Record<XType, { create: () => $ZodType; source: string }>> = {
  0: { create: () => z.null(), source: 'z.null()' },
  1: { create: () => z.boolean(), source: 'z.boolean()' },
  2: { create: () => z.int(), source: 'z.int()' },
  3: { create: () => z.number(), source: 'z.number()' },
  4: { create: () => z.string(), source: 'z.string()' },
  5: { create: () => z.array(z.unknown()), source: 'z.array(z.unknown())' },
  6: { create: () => z.record(z.string(), z.unknown()), source: 'z.record(z.string(), z.unknown())' },
  7: { create: () => lambda(), source: 'lambda()' },
  8: { create: () => z.instanceof(Uint8Array), source: 'z.instanceof(Uint8Array)' },
  9: { create: () => z.date(), source: 'z.date()' },
};
