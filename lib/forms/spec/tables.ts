import type { FilterTable } from '../../filters/types.js';
import type { RuleEntry } from '../../rules/definition.js';
import { ruleKey } from '../../rules/rule-name.js';
import type { ValidatorTable } from '../../validators/types.js';
import type { ElementKind } from '../spec.js';
import type { ElementType, InputType } from './element-type.js';

/** Filters and validators that a spec may name: factories by name, each taking the spec's `options`. */
export interface Rules {
  readonly validators?: ValidatorTable | undefined;
  readonly filters?: FilterTable | undefined;
}

/** All that a spec may name, by `ruleKey`. */
export interface Tables {
  readonly validators: Readonly<Record<string, RuleEntry>>;
  readonly filters: Readonly<Record<string, RuleEntry>>;
  readonly elements: Readonly<Record<string, ElementType>>;
  readonly inputs: Readonly<Record<string, InputType>>;
}

/** Rules together with the kinds of element and input that come with them. Names may have any spelling. */
export interface RuleSet {
  readonly validators?: Tables['validators'] | undefined;
  readonly filters?: Tables['filters'] | undefined;
  readonly elementTypes?: Tables['elements'] | undefined;
  readonly inputTypes?: Tables['inputs'] | undefined;
}

/** Several sets as one, in which a later entry replaces one of the same name. */
export function joinTables(...sets: readonly RuleSet[]): Tables {
  const join = (kind: keyof RuleSet) =>
    Object.fromEntries(
      sets.flatMap((set) => Object.entries(set[kind] ?? {}).map(([name, entry]) => [ruleKey(name), entry])),
    );
  return {
    validators: join('validators'),
    filters: join('filters'),
    elements: join('elementTypes'),
    inputs: join('inputTypes'),
  };
}

/** The key of an element's type in the table. */
export const elementKey = (type: string): string => ruleKey(type).replace(/^(laminas|zend)/, '');

/** The user's own kind of element for a `type`, in any spelling. */
export const findOwnKind = (
  kinds: Readonly<Record<string, ElementKind>> | undefined,
  type: string,
): ElementKind | undefined => Object.entries(kinds ?? {}).find(([name]) => ruleKey(name) === ruleKey(type))?.[1];
