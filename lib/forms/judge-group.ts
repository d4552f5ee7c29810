import { isArray, isEmpty } from '../php/types.js';
import { passed } from '../validators/reporter.js';
import { notEmpty } from '../validators/text/not-empty.js';
import type { Context, Issues } from '../validators/types.js';
import type { Element } from './field.js';
import type { FieldNode, Finding, Judge, Outcome } from './field-node.js';
import type { Judging } from './make-rules.js';
import { ownValue } from './own-value.js';
import type { InputFilter } from './read-input-filter.js';
import { narrow } from './selection.js';
import { isIndex } from './spec-reading.js';
import { whenAll } from './when.js';

/** Whether `raw` can hold fields by name. An instance of the user's own class can; a file or a date can't. */
const isGroup = (raw: unknown): raw is Context =>
  isArray(raw) || Object.prototype.toString.call(raw) === '[object Object]';

function addFindings(found: Finding[], key: string | number, { issues }: Outcome): void {
  for (const { at = [], code, message } of issues) found.push({ at: [key, ...at], code, message });
}

/** Makes the judge of a fieldset, or of the form itself. */
export function groupJudge(children: readonly FieldNode[], optional: boolean, { failShape }: Judging): Judge {
  // Fields differ in shape from kind to kind, and reading them would make the loops below slow.
  const judged = children.flatMap(({ field: { key }, judge, rank, breakOnFailure }) =>
    judge ? { key, judge, rank, breakOnFailure } : [],
  );
  const breakers = judged.some(({ breakOnFailure }) => breakOnFailure) ? judged : [];

  function gather(outcomes: (Outcome | undefined)[], raw: unknown, data: Context): Outcome {
    const lastRank = breakers.reduce(
      (last, { rank, breakOnFailure }, index) =>
        breakOnFailure && outcomes[index]?.issues.length ? Math.min(last, rank) : last,
      Infinity,
    );
    const value: Record<string, unknown> = {};
    const issues: Finding[] = [];
    let index = 0;
    for (const { key, rank } of judged) {
      const outcome = outcomes[index++];
      // A wrong value behind a break has no issue to mark it, so it is left out before anyone takes it for valid.
      if (!outcome || (rank > lastRank && outcome.issues.length)) continue;
      value[key] = outcome.value;
      if (outcome.issues.length) addFindings(issues, key, outcome);
    }
    if (Object.hasOwn(data, '__proto__')) issues.push(...failShape('forbiddenKey'));
    // Laminas reads text in a fieldset's place as an empty fieldset, and so may find nothing wrong.
    const isMisshapen = raw != null && (raw !== data || (Array.isArray(raw) && raw.length > 0));
    return { value, issues: isMisshapen && !issues.length ? failShape('notArray') : issues };
  }

  return (raw, _context, run) => {
    if (optional && isEmpty(raw)) return { value: null, issues: passed };
    const data = isGroup(raw) ? raw : {};
    const pending = judged.map(({ key, judge }) => {
      const inner = narrow(run, key);
      const sent = inner && ownValue(data, key);
      return inner && !(run.partial && sent === undefined) ? judge(sent, data, inner) : undefined;
    });
    return whenAll(pending, (outcomes) => gather(outcomes, raw, data));
  };
}

/** Makes the judge of a collection. `filter` is its CollectionInputFilter, if it has one. */
export function rowsJudge(row: FieldNode, element: Element, filter: InputFilter | undefined, judging: Judging): Judge {
  const { failShape, maxRows, translator } = judging;
  const { count = 0, allowAdd = true, allowRemove = true } = element;
  const min = Math.max(allowRemove ? 0 : count, filter?.count ?? 0);
  const max = allowAdd ? maxRows : Math.min(count, maxRows);
  const refuseEmpty = notEmpty({ translator, message: filter?.requiredMessage });

  function checkCount(rows: number): Issues {
    if (rows > max) return failShape('tooManyRows', null, { max });
    if (filter?.required && (filter.count ?? rows) < 1) return refuseEmpty(null);
    return rows < min ? failShape('tooFewRows', null, { min }) : passed;
  }

  return (raw, _context, run) => {
    const data = (raw ?? []) as Context;
    if (!isArray(data)) return { value: [], issues: failShape('notArray') };
    if (Object.hasOwn(data, '__proto__')) return { value: [], issues: failShape('forbiddenKey') };
    // A list's length is known without a walk through it.
    const sent = Array.isArray(data) && data.length > maxRows ? undefined : Object.keys(data);
    if (!sent || sent.length > maxRows) return { value: [], issues: checkCount(Infinity) };

    const keys: (string | number)[] = [];
    const pending: (Outcome | Promise<Outcome>)[] = [];
    for (const key of sent) {
      const inner = narrow(run, key);
      if (!inner || !row.judge) continue;
      keys.push(isIndex(key) ? +key : key);
      pending.push(row.judge(data[key], data, inner));
    }
    return whenAll(pending, (outcomes) => {
      const issues = [...checkCount(sent.length)];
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
