import { isArray, isEmpty } from '../../php/types.js';
import { passed } from '../../validators/reporter.js';
import type { Context, Issues } from '../../validators/types.js';
import { makeValidator } from './chains.js';
import { addFindings } from './check-group.js';
import type { Check, Outcome, Site } from './field-node.js';
import { toKey } from './is-index.js';
import { narrow } from './narrow.js';
import type { RulePlan } from './plan.js';
import { whenAll } from './when.js';

/** The options of {@link checkRows}. */
export interface RowsPlan {
  /** The `count` of a CollectionInputFilter: the fewest rows that it takes. */
  readonly fewest?: number | undefined;
  /** Refuses a collection without rows. Absent when it is optional. */
  readonly whenMissing?: RulePlan | undefined;
  /** Whether the collection is left out when it didn't come. */
  readonly ifPresent?: boolean | undefined;
  /** Whether text in its place is read as no rows, as it is by a filter that has no collection element. */
  readonly takesText?: boolean | undefined;
  /** Whether it stands in a fieldset or row. */
  readonly isNested?: boolean | undefined;
}

/** The check of a collection. */
export function checkRows({ fewest, whenMissing, ifPresent, isNested, takesText }: RowsPlan, site: Site): Check {
  const { field, row, failShape, maxRows } = site;
  const { count = 0, allowAdd = true, allowRemove = true } = field;
  const max = allowAdd ? maxRows : Math.min(count, maxRows);
  const refuseMissing = whenMissing && makeValidator(whenMissing, site);

  function checkCount(rows: number, context: Context): Issues {
    if (rows > max) return failShape('tooManyRows', null, { max });
    if (refuseMissing && (fewest ?? rows) < 1) return refuseMissing(null);
    // Laminas never looks at `allow_remove` inside a fieldset that didn't come.
    const mayRemove = allowRemove || (isNested && !rows && isEmpty(context));
    const min = Math.max(mayRemove ? 0 : count, fewest ?? 0);
    return rows < min ? failShape('tooFewRows', null, { min }) : passed;
  }

  return (raw, context, run) => {
    // Laminas drops such a collection from a validation group that names the fields of its rows.
    if (raw == null && (ifPresent || (run.only && field.count === 0))) return undefined;
    const data = (raw == null || (takesText && !isArray(raw)) ? [] : raw) as Context;
    if (!isArray(data)) return { value: [], issues: failShape('notArray') };
    if (Object.hasOwn(data, '__proto__')) return { value: [], issues: failShape('forbiddenKey') };
    // A list's length is known without a walk through it.
    const sent = Array.isArray(data) && data.length > maxRows ? undefined : Object.keys(data);
    if (!sent || sent.length > maxRows) return { value: [], issues: checkCount(Infinity, context) };

    const keys: (string | number)[] = [];
    const pending: (Outcome | Promise<Outcome>)[] = [];
    for (const key of sent) {
      const inner = narrow(run, key);
      const outcome = inner && row?.check?.(data[key], data, inner);
      if (!outcome) continue;
      keys.push(toKey(key));
      pending.push(outcome);
    }
    return whenAll(pending, (outcomes) => {
      const issues = [...checkCount(sent.length, context)];
      const values = outcomes.map((outcome, index) => {
        addFindings(issues, keys[index] as string, outcome);
        return outcome.value;
      });
      // As in PHP, rows keep their keys, and so are a list only if none is missing.
      const isList = keys.every((key, index) => key === index);
      return { value: isList ? values : Object.fromEntries(keys.map((key, index) => [key, values[index]])), issues };
    });
  };
}
