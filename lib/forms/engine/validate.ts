import { nestEntries } from '../../form-data/from-form-data.js';
import { nestFields } from '../../php/nest-fields.js';
import { isEmpty } from '../../php/types.js';
import { passed } from '../../validators/reporter.js';
import type { Context, Issues } from '../../validators/types.js';
import {
  type Chains,
  type Check,
  childAt,
  coreOf,
  type FieldNode,
  type FormCore,
  type InnerIssue,
  type Outcome,
  type Run,
} from './field-node.js';
import type { Form, FormResult, Issue, Path, ValidateOptions } from './form.js';
import { ownValue, toName } from './naming.js';
import { narrow, select } from './selection.js';
import { when } from './when.js';

/** The data of a form's fields. */
export interface Received {
  readonly data?: unknown;
  /** What the names of issues start with. */
  readonly prefix: Path;
  /** Why the data could not be read. */
  readonly refusal?: Issues;
}

const toIssues = (issues: readonly InnerIssue[], prefix: Path, start?: Path): Issue[] =>
  issues.map(({ at = [], code, message }) => {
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

/**
 * Validates a whole form. The result is a promise only if a rule returned one, which under `sync` is a mistake.
 * `asSent` turns the data into what controls would send.
 */
export function validateForm(
  core: FormCore,
  given: unknown,
  options: ValidateOptions | undefined,
  { sync, asSent }: { sync?: boolean; asSent?: (data: unknown) => unknown } = {},
): FormResult | Promise<FormResult> {
  const run: Run = {
    sync,
    partial: options?.partial,
    only: options?.only ? select(core, options.only, refuseUnknown) : core.group,
    except: options?.except && select(core, options.except),
  };
  const received = readData(given, core);
  const data = asSent ? asSent(received.data) : received.data;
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

/** As `form.validate`, but the result is a promise if a rule returned one. */
export const validateNowOrLater = (
  form: Form<unknown, unknown>,
  data: unknown,
  options?: ValidateOptions,
): FormResult | Promise<FormResult> => validateForm(coreOf(form), data, options);

/** Chains that pass over a slow rule if `maySkip` agrees, and note the rules that turn out to be slow. */
const withoutSlowRules = (chains: Chains, maySkip: () => boolean): Chains => ({
  filter(value) {
    // Nothing can be said of a value that isn't filtered yet, so a filter that is passed over never answers.
    const filtered = chains.isFilterSlow && maySkip() ? new Promise(() => {}) : chains.filter(value);
    chains.isFilterSlow ||= filtered instanceof Promise;
    return filtered;
  },
  steps: chains.steps.map((step) => ({
    ...step,
    validator(value, context) {
      const answer = step.isSlow && maySkip() ? passed : step.validator(value, context);
      step.isSlow ||= answer instanceof Promise;
      return answer;
    },
  })),
});

/**
 * As `form.validateField`, without the rules that are known to be asynchronous: `async` functions, and those that have
 * returned a promise here before.
 */
export function validateQuickly(
  form: Form<unknown, unknown>,
  name: string | Path,
  data: unknown,
): { issues: Issue[] | Promise<Issue[]>; skippedSlowRules: boolean } {
  let skippedSlowRules = false;
  let hasReturned = false;
  // A rule that comes up after a wait can no longer be reported as skipped, so it runs.
  function maySkip(): boolean {
    skippedSlowRules = true;
    return !hasReturned;
  }
  const issues = validateField(coreOf(form), name, data, (chains) => withoutSlowRules(chains, maySkip));
  hasReturned = true;
  return { issues, skippedSlowRules };
}
