import { nestEntries } from '../../form-data/from-form-data.js';
import { nestFields } from '../../php/nest-fields.js';
import { isEmpty } from '../../php/types.js';
import type { Context, Issues } from '../../validators/types.js';
import { type Check, childAt, type FieldNode, type Finding, type Outcome, type Run } from './field-node.js';
import type { FormResult, Issue, Path, ValidateOptions } from './form.js';
import type { FormCore } from './form-core.js';
import { fromFrameworkData } from './framework-data.js';
import { toName } from './naming.js';
import { narrow } from './narrow.js';
import { ownValue } from './own-value.js';
import { select } from './selection.js';
import { when } from './when.js';

/** How one of a form's methods wants the data validated. */
export interface Manner {
  /** Whether a promise from a rule is a mistake. */
  readonly sync?: boolean;
  /** Whether the values are a framework's, such as `false` for an unticked box. */
  readonly isFrameworkData?: boolean;
}

/** The data of a form's fields. */
export interface Received {
  readonly data?: unknown;
  /** What the names of issues start with. */
  readonly prefix: Path;
  /** Why the data could not be read. */
  readonly refusal?: Issues;
}

const toIssues = (findings: readonly Finding[], prefix: Path, start?: Path): Issue[] =>
  findings.map(({ at = [], code, message }) => {
    const path = start ? [...start, ...at] : at;
    return { name: toName(prefix, path), path, code, message };
  });

/** Nests a `FormData` or `URLSearchParams`, and takes the fields' data out from under a wrapping name. */
export function readData(data: unknown, { naming, maxRows, failShape, keepsEmptyFiles }: FormCore): Received {
  if (typeof (data as Partial<FormData> | undefined)?.getAll !== 'function') return naming.unwrap(data, false);
  try {
    const nest = keepsEmptyFiles ? nestFields : nestEntries;
    return naming.unwrap(nest(data as FormData, { maxPairs: Math.max(maxRows, 1000) * 10 }), true);
  } catch (error) {
    if (error instanceof RangeError) return { prefix: [], refusal: failShape('tooMuchData') };
    throw error;
  }
}

function refuseUnknown(name: string): never {
  throw new TypeError(`"only" names "${name}", which is no field of this form.`);
}

function toResult({ value, issues }: Outcome, { prefix, refusal }: Received): FormResult {
  const found = refusal ?? issues;
  return { valid: !found.length, values: value, issues: found.length ? toIssues(found, prefix) : [] } as FormResult;
}

/** Validates a whole form. The result is a promise only if a rule returned one. */
export function validateForm(
  core: FormCore,
  given: unknown,
  options: ValidateOptions | undefined,
  { sync, isFrameworkData }: Manner,
): FormResult | Promise<FormResult> {
  const run: Run = {
    sync,
    partial: options?.partial,
    only: options?.only ? select(core, options.only, refuseUnknown) : core.group,
    except: options?.except && select(core, options.except),
  };
  const received = readData(given, core);
  const data = isFrameworkData ? fromFrameworkData(core.root, received.data, core.maxRows) : received.data;
  const outcome = (core.root.check as Check)(data, {}, run) as Outcome | Promise<Outcome>;
  return when(outcome, (settled) => toResult(settled, received));
}

/** Validates one field, at a cost that depends on that field alone. */
export function validateField(
  core: FormCore,
  name: string | Path,
  given: unknown,
  adapt?: Run['adapt'],
): Issue[] | Promise<Issue[]> {
  const path = core.naming.toPath(name);
  const { data, prefix } = readData(given, core);
  let node: FieldNode | undefined = core.root;
  let run: Run | undefined = { only: core.group, adapt };
  let raw = data;
  let context: unknown;
  let depth = 0;
  for (const key of path) {
    if (node.field.holds !== 'object' && node.field.holds !== 'rows') break;
    if (node.optional && isEmpty(raw)) return [];
    node = childAt(node, key);
    run = narrow(run, key);
    if (!node?.check || !run) return [];
    context = raw;
    raw = ownValue(raw, key);
    depth++;
  }
  // The fields inside have their own issues, so all of them are left out.
  const outcome = (node.check as Check)(raw, Object(context) as Context, { ...run, except: [['']] });
  return outcome ? when(outcome, ({ issues }) => toIssues(issues, prefix, path.slice(0, depth))) : [];
}
