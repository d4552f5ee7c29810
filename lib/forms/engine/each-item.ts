import type { Filter } from '../../filters/types.js';
import { isArray } from '../../php/types.js';
import { runRules } from '../../validators/run-rules.js';
import type { Verdict } from '../../validators/types.js';
import { whenAll } from './when.js';

/** Validates the items in turn, up to the first that fails. */
export const untilFault = (items: unknown[], validate: (item: unknown) => Verdict): Verdict =>
  runRules(
    items.map((item) => ({ validator: () => validate(item), breakChainOnFailure: true })),
    null,
  );

/** Filters each item of a list, and keeps its keys. Anything else stays as it is. */
export function filterEach(list: unknown, filter: Filter): unknown {
  if (!isArray(list)) return list;
  const pending = Object.values(list).map((item) => filter(item));
  return whenAll(pending, (items) =>
    Array.isArray(list) ? items : Object.fromEntries(Object.keys(list).map((key, index) => [key, items[index]])),
  );
}
