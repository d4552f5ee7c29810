import type { Plan } from '../engine/plan.js';
import type { FormSpec } from '../spec.js';
import { handWritten } from './hand-written/hand-written.js';
import { readPlan } from './read-plan.js';
import type { ReadOptions } from './reading.js';
import type { Tables } from './tables.js';

/** Reads any spec as a Laminas form factory does. Throws a `TypeError` that says where the spec is wrong. */
export const readSpec = (spec: FormSpec, tables: Tables, options?: ReadOptions): Plan =>
  readPlan(spec, tables, options, handWritten);
