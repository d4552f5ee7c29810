import type { Element, Field } from './field.js';
import type { FieldNode } from './field-node.js';
import { impliedInput, impliesInput } from './implied-input.js';
import { inputJudge } from './judge-input.js';
import { type Judging, locate } from './make-rules.js';
import { holdsList } from './read-choices.js';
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

/** The input that an element implies, with what its `input` key adds. */
function elementInput({ element, at, input }: ElementNode, name: string, judging: Judging): Input {
  const { kind } = element;
  if (kind === 'csrf' || kind === 'captcha') {
    judging.serverOnly.push({ name, rule: kind === 'csrf' ? 'Csrf' : 'Captcha' });
  }
  const implied = locate(at, name, () => impliedInput(element, at, judging.translator));
  const inputAt = `${at}.input`;
  const added = readInput({ ...implied, filters: [], validators: [], ...readArray(input, inputAt) }, inputAt);
  return mergeInputs(readInput(implied, at), added, added);
}

/** An element's own input merged with the declared one. */
function chooseInput(
  node: ElementNode,
  declared: Input | undefined,
  name: string,
  place: Place,
  judging: Judging,
): Input | undefined {
  const { kind } = node.element;
  if (!place.useElement || isContainer(kind) || (declared && place.preferDeclared)) return declared;
  const own = elementInput(node, name, judging);
  // An element that has rules of its own keeps its type of input, and the declared fallback is lost.
  return declared ? mergeInputs(own, declared, impliesInput(kind) ? own : declared) : own;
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
  built: FieldNode,
  node: ElementNode,
  declared: Input | undefined,
  place: Place,
  judging: Judging,
): FieldNode {
  const { field } = built;
  const input = chooseInput(node, declared, field.name, place, judging);
  const holds = leafHolds(field, input);
  const required = !!input?.required && input.fallback === undefined;
  return {
    ...built,
    field: { ...field, holds, required, allowEmpty: !required || !!(input.allowEmpty || input.continueIfEmpty) },
    breakOnFailure: input?.breakOnFailure,
    judge: input && inputJudge(input, field.name, holds, judging),
  };
}
