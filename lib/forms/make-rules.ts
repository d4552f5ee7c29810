import { everydayFilters } from '../filters/everyday-filters.js';
import { filterChain } from '../filters/filter-chain.js';
import { findFilter } from '../filters/find-filter.js';
import type { Filter, FilterTable } from '../filters/types.js';
import { byPriority } from '../php/priority.js';
import { ruleKey } from '../php/rule-name.js';
import { isPlainObject } from '../php/types.js';
import { commonValidators } from '../validators/common-validators.js';
import { findValidator, type ValidatorTable } from '../validators/find-validator.js';
import { passed } from '../validators/reporter.js';
import type { Step } from '../validators/run-rules.js';
import { toRule } from '../validators/to-rule.js';
import type { Rule, Translator } from '../validators/types.js';
import type { ServerOnlyRule } from './form.js';
import type { RuleSource } from './read-input-filter.js';
import type { FailShape } from './shape-messages.js';
import { skippable } from './slow-rules.js';
import { readArray, readFlag, readInteger, readText, SpecError, specError } from './spec-reading.js';

/** Filters and validators that a spec may name: factories by name, each taking the spec's `options`. */
export interface Rules {
  readonly validators?: ValidatorTable | undefined;
  readonly filters?: FilterTable | undefined;
}

/** What all the fields of one form share. */
export interface Judging {
  readonly validators: ValidatorTable;
  readonly filters: FilterTable;
  readonly translator: Translator | undefined;
  readonly failShape: FailShape;
  readonly maxRows: number;
  /** The keys of the rules that the user leaves to the server. */
  readonly leftToServer: readonly string[];
  /** Gathers the rules that are not run. */
  readonly serverOnly: ServerOnlyRule[];
}

/** A validator in a field's chain, with the name and options it was made from. */
export interface NamedStep extends Step {
  readonly key?: string;
  readonly options?: Record<string, unknown>;
  readonly priority?: number | undefined;
}

/** The names of Csrf, the captchas and the database look-ups, in any namespace. */
const needsServer = /(^|[\\_])(csrf$|captcha|db([\\_]|(no)?recordexists$))/i;

/** The everyday rules and the user's as one pair of tables, in which a later rule replaces one of the same name. */
export function joinRules(given: Rules | readonly Rules[]): Pick<Judging, 'validators' | 'filters'> {
  const all: Rules[] = [{ validators: commonValidators as never, filters: everydayFilters }, given].flat();
  const join = (kind: keyof Rules) =>
    Object.fromEntries(
      all.flatMap((rules) => Object.entries(rules[kind] ?? {}).map(([name, make]) => [ruleKey(name), make])),
    );
  return { validators: join('validators'), filters: join('filters') };
}

/** Runs `make`, and says where in the spec it was if an option is wrong. */
export function locate<Made>(at: string, field: string, make: () => Made): Made {
  try {
    return make();
  } catch (error) {
    if (error instanceof SpecError) throw error;
    return specError(at, `field "${field}": ${(error as Error).message}`, error);
  }
}

/** The rule that a spec names, or `undefined` when it is the server's to judge. */
function makeNamed<Made>(
  [source, at]: RuleSource,
  field: string,
  { leftToServer, serverOnly }: Judging,
  make: (name: string) => Made | undefined,
): Made | undefined {
  const name = readText(readArray(source, at).name, `${at}.name`) || specError(at, 'expected { "name": … }.');
  const isLeft = leftToServer.includes(ruleKey(name));
  const made = isLeft ? undefined : locate(at, field, () => make(name));
  if (made) return made;
  if (!isLeft && !needsServer.test(name)) {
    specError(
      at,
      `field "${field}" uses the rule "${name}", which is unknown or not loaded. Import allRules from "xnode-sdk/forms" ` +
        'and pass { rules: allRules }, add your own to "rules", or name it in "serverOnly".',
    );
  }
  serverOnly.push({ name: field, rule: name });
  return undefined;
}

/** A field's filters as one function. */
export function makeFilter(sources: readonly RuleSource[], field: string, judging: Judging): Filter {
  const links = sources.flatMap((source) => {
    const [spec, at] = source;
    if (typeof spec === 'function') return { filter: spec as Filter };
    const { options, priority } = readArray(spec, at);
    const filter = makeNamed(source, field, judging, (name) => findFilter(judging.filters, name, options));
    return filter ? { filter, priority: readInteger(priority, `${at}.priority`) } : [];
  });
  if (!links.length) return (value) => value;
  // Nothing can be said of a value that isn't filtered yet, so a chain that is passed over never answers.
  return skippable(filterChain(links) as Filter, undefined, () => new Promise(() => {}));
}

const toValidator = (rule: Rule, source: unknown = rule): Rule => skippable(toRule(rule), source, () => passed);

/** A field's validators, in the order they run. */
export function makeSteps(sources: readonly RuleSource[], field: string, judging: Judging): NamedStep[] {
  const steps = sources.flatMap((source): NamedStep | [] => {
    const [spec, at] = source;
    if (typeof spec === 'function' || '~standard' in Object(spec)) return { validator: toValidator(spec as Rule) };
    const { name, options: given, priority, break_chain_on_failure: breaks } = readArray(spec, at);
    // Laminas also finds the chain's flag among the options.
    const { break_chain_on_failure: inner, breakchainonfailure, ...options } = isPlainObject(given) ? given : {};
    const validator = makeNamed(source, field, judging, (rule) =>
      findValidator(judging.validators, rule, isPlainObject(given) ? options : given, {
        translator: judging.translator,
        onServerOnly: (option) => judging.serverOnly.push({ name: field, rule: `${rule} (${option})` }),
      }),
    );
    if (!validator) return [];
    return {
      validator: toValidator(validator, options.callback),
      key: ruleKey(`${name}`),
      options,
      priority: readInteger(priority, `${at}.priority`),
      breakChainOnFailure: readFlag(breakchainonfailure ?? inner ?? breaks, `${at}.break_chain_on_failure`),
    };
  });
  return byPriority(steps, 1);
}
