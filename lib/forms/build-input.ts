import type { Element, Field } from './field.js';
import { holdsList, impliedInput } from './implied-input.js';
import { inputJudge } from './judge-input.js';
import { makeImpliedRule } from './make-implied-rule.js';
import { type Judging, locate } from './make-rules.js';
import type { FieldNode } from './outcome.js';
import { type ElementNode, isContainer } from './read-element.js';
import { type Input, mergeInputs, readInput } from './read-input-filter.js';
import { readArray } from './spec-reading.js';

/** Where a field stands, and how its element's rules meet those of `input_filter` there. */
export interface Place {
  readonly path: readonly string[];
  readonly rank: number;
  /** Whether the server takes rules from the element at all. */
  readonly useElement: boolean;
  /** Whether a declared input replaces the element's own, instead of adding to it. */
  readonly preferDeclared: boolean;
  /** Whether this is a row of a CollectionInputFilter. */
  readonly isFilteredRow?: boolean;
}

/** An element's own input merged with the declared one. */
function chooseInput(
  node: ElementNode,
  declared: Input | undefined,
  name: string,
  place: Place,
  judging: Judging,
): Input | undefined {
  const { element, at } = node;
  if (!place.useElement || isContainer(element.kind) || (declared && place.preferDeclared)) return declared;
  const implied = impliedInput(element, at);
  const { validators = [], serverOnly, ...flags } = implied ?? { required: false };
  if (serverOnly) judging.serverOnly.push({ name, rule: serverOnly });
  const rule = validators.length ? [locate(at, name, () => makeImpliedRule(validators, judging.translator))] : [];
  let input = readInput({ ...flags, validators: rule }, at);
  if (node.input) {
    const own = readInput({ ...flags, filters: [], ...readArray(node.input, `${at}.input`) }, `${at}.input`);
    input = { ...mergeInputs(input, own), type: own.type, fallback: own.fallback };
  }
  if (!declared) return input;
  const merged = mergeInputs(input, declared);
  // An element that has rules of its own keeps its type of input, and the declared fallback is lost.
  return implied ? merged : { ...merged, type: declared.type, fallback: declared.fallback };
}

function leafHolds(element: Element, input: Input | undefined): Field['holds'] {
  const { kind, multiple } = element;
  if (kind === 'none' && input?.type !== 'arrayinput') return 'any';
  if (kind === 'file' || input?.type === 'fileinput') return multiple ? 'files' : 'file';
  if (kind === 'captcha' || isContainer(kind)) return 'any';
  return holdsList(element) || input?.type === 'arrayinput' ? 'list' : 'string';
}

/** Gives a field the one input that judges its value. */
export function withInput(
  field: FieldNode,
  node: ElementNode,
  declared: Input | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const input = chooseInput(node, declared, field.name, place, judging);
  const holds = leafHolds(field, input);
  if (!input) return { ...field, holds };
  const required = input.required && input.fallback === undefined;
  return {
    ...field,
    holds,
    required,
    allowEmpty: !required || !!(input.allowEmpty || input.continueIfEmpty),
    breakOnFailure: input.breakOnFailure,
    judge: inputJudge(input, field.name, holds, judging),
  };
}
