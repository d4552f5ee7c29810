import { isArray, isEmpty } from '../../php/types.js';
import { passed, reporter } from '../../validators/reporter.js';
import type { Context, Issues } from '../../validators/types.js';
import { makeValidator } from './chains.js';
import { addIssues } from './check-group.js';
import type { Check, FieldSetup, Outcome } from './field-node.js';
import { toKey } from './naming.js';
import type { RulePlan } from './plan.js';
import { narrow } from './selection.js';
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

const countMessages = { tooFewRows: 'Use at least %min% entries.', tooFewRows_one: 'Use at least %min% entry.' };

/** The keys of the rows that came. A list without holes is spared turning its indexes into text and back. */
const rowKeys = (rows: object): (string | number)[] =>
  Array.isArray(rows) && !rows.includes(undefined) ? rows.map((_, index) => index) : Object.keys(rows).map(toKey);

/** The check of a collection. */
export function checkRows({ fewest, whenMissing, ifPresent, isNested, takesText }: RowsPlan, setup: FieldSetup): Check {
  const { field, row, failShape, maxRows, translator } = setup;
  const failCount = reporter(countMessages, { translator });
  const { count = 0, allowAdd = true, allowRemove = true } = field;
  const max = allowAdd ? maxRows : Math.min(count, maxRows);
  const refuseMissing = whenMissing && makeValidator(whenMissing, setup);

  function checkCount(rows: number, context: Context): Issues {
    if (rows > max) return failShape('tooManyRows', null, { max });
    if (refuseMissing && (fewest ?? rows) < 1) return refuseMissing(null);
    // Laminas never looks at `allow_remove` inside a fieldset that didn't come.
    const mayRemove = allowRemove || (isNested && !rows && isEmpty(context));
    const min = Math.max(mayRemove ? 0 : count, fewest ?? 0);
    return rows < min ? failCount('tooFewRows', null, { min }) : passed;
  }

  return (raw, context, run) => {
    // Laminas drops such a collection from a validation group that names the fields of its rows.
    if (raw == null && (ifPresent || (run.only && field.count === 0))) return undefined;
    const data = (raw == null || (takesText && !isArray(raw)) ? [] : raw) as Context;
    if (!isArray(data)) return { value: [], issues: failShape('notArray') };
    if (Object.hasOwn(data, '__proto__')) return { value: [], issues: failShape('forbiddenKey') };
    // A list's length is known without a walk through it.
    const keys = Array.isArray(data) && data.length > maxRows ? undefined : rowKeys(data);
    if (!keys || keys.length > maxRows) return { value: [], issues: checkCount(Infinity, context) };

    const checkedKeys: (string | number)[] = [];
    const values: unknown[] = [];
    const openIndexes: number[] = [];
    const pending: (Outcome | Promise<Outcome>)[] = [];
    for (const key of keys) {
      const inner = narrow(run, key);
      const outcome = inner && row?.check?.(data[key], data, inner);
      if (!outcome) continue;
      // Only the outcomes that say more than their value are kept, so that many rows hold little memory.
      if ((outcome as Outcome).issues !== passed) {
        openIndexes.push(values.length);
        pending.push(outcome);
      }
      checkedKeys.push(key);
      values.push((outcome as Outcome).value);
    }
    return whenAll(pending, (outcomes) => {
      const issues = [...checkCount(keys.length, context)];
      openIndexes.forEach((index, position) => {
        const outcome = outcomes[position] as Outcome;
        values[index] = outcome.value;
        addIssues(issues, checkedKeys[index] as string, outcome);
      });
      // As in PHP, rows keep their keys, and so are a list only if none is missing.
      if (checkedKeys.every((key, index) => key === index)) return { value: values, issues };
      return { value: Object.fromEntries(checkedKeys.map((key, index) => [key, values[index]])), issues };
    });
  };
}
