import { fromFormData } from '../form-data/from-form-data.js';
import { formatFieldName, parseFieldName } from '../php/field-name.js';
import { isEmpty } from '../php/types.js';
import type { Context, Issues } from '../validators/types.js';
import { childAt, type FieldNode, type Finding, type Judge, type Run } from './field-node.js';
import type { Form, FormResult, Issue, Path, ValidateOptions } from './form.js';
import { coreOf, type FormCore } from './form-core.js';
import { ownValue } from './own-value.js';
import { narrow, select } from './selection.js';
import { isIndex } from './spec-reading.js';
import { when } from './when.js';

/** A name as a path, with rows' indexes as numbers. */
export const toPath = (name: string | Path): Path =>
  typeof name === 'string' ? parseFieldName(name).map((key) => (isIndex(key) ? +key : key)) : name;

const toIssues = (findings: readonly Finding[], start: Path): Issue[] =>
  findings.map(({ at = [], code, message }) => {
    const path = start.length ? [...start, ...at] : at;
    return { name: formatFieldName(path), path, code, message };
  });

/** Nests a `FormData` or `URLSearchParams`, and leaves anything else as it is. */
export function readData(data: unknown, { maxRows, failShape }: FormCore): { data?: unknown; refusal?: Issues } {
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== 'function') return { data };
  try {
    return { data: fromFormData(data as FormData, { maxPairs: Math.max(maxRows, 1000) * 10 }) };
  } catch (error) {
    if (error instanceof RangeError) return { refusal: failShape('tooMuchData') };
    throw error;
  }
}

/** Judges a whole form. The result is a promise only if a rule returned one. */
export function judgeForm(
  form: Form<unknown, unknown>,
  data: unknown,
  { only, except, partial }: ValidateOptions = {},
  sync?: boolean,
): FormResult | Promise<FormResult> {
  const core = coreOf(form);
  const { root } = core;
  const run: Run = {
    sync,
    partial,
    only: only
      ? select(root, only, (name) => {
          throw new TypeError(`"only" names "${name}", which is no field of this form.`);
        })
      : core.group,
    except: except && select(root, except),
  };
  const { data: nested, refusal } = readData(data, core);
  return when((root.judge as Judge)(nested, {}, run), ({ value, issues }) => {
    const found = refusal ?? issues;
    return { valid: !found.length, values: value, issues: toIssues(found, []) } as FormResult;
  });
}

/** Judges the field at a path, at a cost that depends on that field alone. */
export function judgeField(core: FormCore, path: Path, data: unknown): Issue[] | Promise<Issue[]> {
  let node: FieldNode | undefined = core.root;
  let run: Run | undefined = { only: core.group };
  let raw = readData(data, core).data;
  let context: unknown;
  let depth = 0;
  for (const key of path) {
    if (node.field.holds !== 'object' && node.field.holds !== 'rows') break;
    if (node.optional && isEmpty(raw)) return [];
    node = childAt(node, key);
    run = narrow(run, key);
    if (!node?.judge || !run) return [];
    context = raw;
    raw = ownValue(raw, key);
    depth++;
  }
  // An empty selection leaves out the fields inside.
  const outcome = (node.judge as Judge)(raw, Object(context) as Context, { only: [] });
  return when(outcome, ({ issues }) => toIssues(issues, path.slice(0, depth)));
}
