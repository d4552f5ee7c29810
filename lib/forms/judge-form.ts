import { fromFormData } from '../form-data/from-form-data.js';
import { formatFieldName, parseFieldName } from '../php/field-name.js';
import { isEmpty } from '../php/types.js';
import type { Context, Issues, Translator } from '../validators/types.js';
import type { Form, FormResult, Issue, Path, ValidateOptions } from './form.js';
import { type FailShape, type FieldNode, type Finding, type Judge, ownValue, type Run, when } from './outcome.js';
import { narrow, type Selection, select } from './selection.js';
import { isIndex } from './spec-reading.js';

/** What a form keeps to itself. */
export interface FormCore {
  readonly root: FieldNode;
  readonly translator: Translator | undefined;
  readonly failShape: FailShape;
  /** The spec's `validation_group`. */
  readonly group: Selection | undefined;
  readonly maxRows: number;
}

/** The inside of a form that `createForm` made. */
export const coreOf = (form: Form<unknown, unknown>): FormCore => (form as unknown as { core: FormCore }).core;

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

/** The field at a path. One that leads into a field's own value, as `tags[]` does, gives that field. */
export function findField(root: FieldNode, path: Path): FieldNode | undefined {
  let field: FieldNode | undefined = path.length ? root : undefined;
  for (const key of path)
    if (field?.row || field?.byKey.size || field === root) field = field.row ?? field.byKey.get(`${key}`);
  return field;
}

/** Judges the field at a path, at a cost that depends on that field alone. */
export function judgeField(core: FormCore, path: Path, data: unknown): Issue[] | Promise<Issue[]> {
  let field: FieldNode | undefined = core.root;
  let run: Run | undefined = { only: core.group };
  let raw = readData(data, core).data;
  let context: unknown;
  let depth = 0;
  for (const key of path) {
    if (field.holds !== 'object' && field.holds !== 'rows') break;
    if (field.optional && isEmpty(raw)) return [];
    field = field.row ?? field.byKey.get(`${key}`);
    run = narrow(run, key);
    if (!field?.judge || !run) return [];
    context = raw;
    raw = ownValue(raw, key);
    depth++;
  }
  const outcome = (field.judge as Judge)(raw, Object(context) as Context, { only: [] });
  return when(outcome, ({ issues }) => toIssues(issues, path.slice(0, depth)));
}
