// The least that makes a form of an export, for a page that has neither rules of its own nor a translator. It is what
// forms.js holds itself. All else goes through load-with.ts.
import type { Chain, Recipe, RuleDefinition, RuleReading } from '../../rules/definition.js';
import { readExportedRule } from '../../rules/read-rule.js';
import { ruleKey } from '../../rules/rule-name.js';
import type { withServerMessages } from '../../validators/server-messages.js';
import { plainRegexRule } from '../../validators/text/matches-reg-exp.js';
import { makeFilter, makeValidator } from '../engine/chains.js';
import type { FieldKind } from '../engine/field.js';
import type { Form } from '../engine/form.js';
import { ownValue } from '../engine/naming.js';
import { plainForm, type RunOptions } from '../engine/plain-form.js';
import type { Plan } from '../engine/plan.js';
import type { ElementType } from '../spec/element-type.js';
import { type BaseReading, type ChainLink, type RareSteps, startNotes, toLink } from '../spec/plan-fields.js';
import type { readWithAdvice } from '../spec/read-advice.js';
import { readExport } from '../spec/read-export.js';
import type { HandWritten } from '../spec/reading.js';
import { joinTables, type RuleSet, type Tables } from '../spec/tables.js';
import { filters, validators } from './core.generated.js';

type Spec = Record<string, unknown>;

/** A module that is fetched only for the forms that need it. Most hold rules and elements. */
export interface Chunk extends RuleSet {
  readonly handWritten?: HandWritten;
  readonly rareSteps?: RareSteps;
  readonly readWithAdvice?: typeof readWithAdvice;
  readonly withServerMessages?: typeof withServerMessages;
}

/** The rules of these chunks, and those that every form has. Regex needs no chunk while its patterns are plain. */
export function rulesIn(chunks: readonly Chunk[]): RuleSet[] {
  const { withServerMessages = (rule) => rule }: Chunk = Object.assign({}, ...chunks);
  const core = { validators: { ...validators, Regex: plainRegexRule }, filters };
  return [core, ...chunks].map((set) => {
    const definitions = Object.entries(set.validators ?? {}) as [string, RuleDefinition][];
    return {
      ...set,
      validators: Object.fromEntries(definitions.map(([key, rule]) => [key, withServerMessages(rule)])),
    };
  });
}

/** A rule that is unknown here, or has an option that a page can't honour, is left to the server. */
function readRule(chain: Chain, spec: Spec, tables: Tables, leave: (rule: string, why?: unknown) => void): ChainLink {
  const name = `${spec.name}`;
  const definition = ownValue(tables[chain], ruleKey(name)) as RuleDefinition | undefined;
  const reading: RuleReading = {
    nested: (inner) => readRule(chain, Object(inner), tables, leave).plan,
    leaveToServer: (option) => leave(`${name} (${option})`),
    warn() {},
  };
  let recipe: Recipe | undefined;
  try {
    if (!spec.server_only) {
      if (!definition) throw new TypeError(`The rule "${name}" is unknown.`);
      recipe = readExportedRule(chain, definition, spec.options, reading);
    }
    // Making the rule is what finds a bad option.
    if (recipe) (chain === 'filters' ? makeFilter : makeValidator)(recipe, {});
    else leave(`${spec.rule ?? name}`);
    return toLink(spec, recipe);
  } catch (error) {
    leave(name, error);
    return toLink(spec, undefined);
  }
}

/** An exporter has written out an element's rules, so most kinds need no chunk: only the shape of their data is left. */
const bareType = (kind: FieldKind): ElementType => ({
  kind,
  holds({ multiple }) {
    if (kind === 'captcha') return 'any';
    return kind === 'multi-checkbox' || (kind === 'select' && multiple) ? 'list' : 'string';
  },
});

function read(spec: Spec, tables: Tables, rareSteps: RareSteps | undefined): Plan {
  const reading: BaseReading = {
    ...startNotes(spec),
    tables,
    rareSteps,
    findElement: (element, defaultType) => {
      const kind = (element.type ?? defaultType) as FieldKind;
      return { spec: element, type: tables.elements[ruleKey(kind)] ?? bareType(kind) };
    },
    readChain: (chain, sources, name) =>
      sources.map(({ value, at }) =>
        readRule(chain, Object(value), tables, (rule, why) => {
          reading.serverOnly.push({ name, rule });
          if (why) reading.warnings.push({ path: at, message: `Left to the server. ${(why as Error).message}` });
        }),
      ),
  };
  return readExport(spec, reading);
}

/** The form of an export, given the chunks that it needs. */
export function exportedForm(spec: Spec, chunks: readonly Chunk[], options: RunOptions): Form<unknown, unknown> {
  const tables = joinTables(...rulesIn(chunks));
  const { rareSteps, readWithAdvice }: Chunk = Object.assign({}, ...chunks);
  const readOnce = (each: Spec): Plan => read(each, tables, rareSteps);
  return plainForm(readWithAdvice?.(spec, readOnce) ?? readOnce(spec), options);
}
