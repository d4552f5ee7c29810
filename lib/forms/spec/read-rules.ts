import { objectOption } from '../../options/checks.js';
import { isPlainObject } from '../../php/types.js';
import { type Chain, definitionOf, type Recipe, type RuleEntry, type RuleReading } from '../../rules/definition.js';
import { byPriority } from '../../rules/priority.js';
import { isBareList, readExportedRule } from '../../rules/read-rule.js';
import { readWrittenRule } from '../../rules/read-written-rule.js';
import { ruleKey } from '../../rules/rule-name.js';
import { ownValidatorRecipe } from '../../validators/own-factory.js';
import { makeFilter, makeValidator } from '../engine/chains.js';
import { ownValue } from '../engine/naming.js';
import type { RuleSource } from './nodes.js';
import { fromOwnFactory, ownFilter, ownValidator } from './own-rules.js';
import { type ChainLink, leaveToServer, toLink } from './plan-fields.js';
import {
  locate,
  readArray,
  readFlag,
  readInteger,
  readText,
  specError,
  toSpecPath,
  zendAdvice,
} from './read-values.js';
import type { Reading } from './reading.js';

/** The field whose rules are being read. */
export interface RuleOwner {
  readonly name: string;
  readonly reading: Reading;
}

/** The names of Csrf, the captchas and the database look-ups, in any namespace. */
const needsServer = /(^|[\\_])(csrf$|captcha|db([\\_]|(no)?recordexists$))/i;

const isAsync = (source: unknown): true | undefined =>
  Object(source)[Symbol.toStringTag] === 'AsyncFunction' || undefined;

/** The recipe for a rule, or `undefined` when it is the server's. It throws for an unknown rule and for a bad option. */
function lookUp(chain: Chain, name: string, options: unknown, at: string, owner: RuleOwner): Recipe | undefined {
  const { reading } = owner;
  let isCauseListed = false;
  const host: RuleReading = {
    name,
    nested(spec, option) {
      const { plan } = readRule(chain, { value: spec, at: `${at}.options.${option}` }, owner);
      isCauseListed ||= !plan;
      return plan;
    },
    warn: (option, problem, likely) => reading.handWritten?.warn(reading, `${at}.options.${option}`, problem, likely),
    leaveToServer: (option) => leaveToServer(reading, owner.name, `${name} (${option})`),
  };
  const entry = ownValue(reading.tables[chain], ruleKey(name)) as RuleEntry | undefined;
  if (!entry) {
    const supplied = reading.options.supplyRule?.(chain, name, options);
    if (supplied) return supplied;
    if (!needsServer.test(name)) {
      const remedy = reading.handWritten?.explainUnknown(chain, name, reading) ?? '';
      specError(at, `field "${owner.name}" uses the rule "${name}", which is unknown or not loaded. ${remedy}`);
    }
    leaveToServer(reading, owner.name, name);
    return undefined;
  }
  return locate(at, owner.name, () => {
    const isFilter = chain === 'filters';
    const definition = definitionOf(entry);
    if (!definition) {
      const make = entry as Recipe['make'];
      const recipe = isFilter
        ? { make, options: isBareList(options) ? options : objectOption(name, 'options', options) }
        : ownValidatorRecipe(make, name, options, host);
      return { make: fromOwnFactory, options: { recipe, isFilter, at, field: owner.name } };
    }
    const recipe = (reading.handWritten ? readWrittenRule : readExportedRule)(chain, definition, options, host);
    // Making the rule is what finds a bad option.
    if (recipe) (isFilter ? makeFilter : makeValidator)(recipe, {});
    else if (!isCauseListed) leaveToServer(reading, owner.name, name);
    return recipe;
  });
}

/** The recipe for a rule that a spec names, or `undefined` when it is the server's. */
function readNamed(chain: Chain, spec: Record<string, unknown>, at: string, owner: RuleOwner): Recipe | undefined {
  const { reading } = owner;
  const name = `${spec.name}`;
  const isNamedByUser = reading.options.serverOnly?.some((each) => ruleKey(each) === ruleKey(name));
  if (!readFlag(spec.server_only, `${at}.server_only`) && !isNamedByUser) {
    try {
      return lookUp(chain, name, spec.options, at, owner);
    } catch (error) {
      // Nobody can mend an exported spec, and the server still runs the rule.
      if (reading.handWritten) throw error;
      reading.warnings.push({ path: toSpecPath(at), message: `Left to the server. ${(error as Error).message}` });
    }
  }
  leaveToServer(reading, owner.name, typeof spec.rule === 'string' ? spec.rule : name);
  return undefined;
}

function readRule(chain: Chain, { value, at, implied }: RuleSource, owner: RuleOwner): ChainLink {
  if (implied) return { plan: implied };
  const isFilter = chain === 'filters';
  if (typeof value === 'function' || (!isFilter && '~standard' in Object(value))) {
    const recipe = isFilter
      ? { make: ownFilter, options: { filter: value } }
      : { make: ownValidator, options: { rule: value } };
    return { plan: { ...recipe, isSlow: isAsync(value) } };
  }
  const spec = readArray(value, at);
  if (!readText(spec.name, `${at}.name`)) specError(at, `expected { "name": … }.${zendAdvice}`);
  owner.reading.handWritten?.checkKeys('rule', spec, at, owner.reading);
  // Laminas also finds the chain's flag among a validator's options.
  const hasOptions = !isFilter && isPlainObject(spec.options);
  const { break_chain_on_failure: inner, breakchainonfailure, ...options } = Object(hasOptions && spec.options);
  const breaks = breakchainonfailure ?? inner ?? spec.break_chain_on_failure;
  const recipe = readNamed(chain, hasOptions ? { ...spec, options } : spec, at, owner);
  const priority = readInteger(spec.priority, `${at}.priority`);
  const rule = { name: spec.name, break_chain_on_failure: readFlag(breaks, `${at}.break_chain_on_failure`) };
  const plan = recipe && { ...recipe, isSlow: isAsync(Object(spec.options).callback) };
  return { ...toLink(rule, plan), priority };
}

/** A field's filters or validators, in the order they run. */
export function readChain(chain: Chain, sources: readonly RuleSource[], owner: RuleOwner): ChainLink[] {
  const links = sources.map((source) => readRule(chain, source, owner));
  return byPriority(links, chain === 'filters' ? 1000 : 1);
}
