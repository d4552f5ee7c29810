import { stringToLower } from '../filters/text/letter-case.js';
import { stringTrim } from '../filters/text/string-trim.js';
import { stripNewlines } from '../filters/text/strip-newlines.js';
import type { Filter } from '../filters/types.js';
import { defineValidator } from '../validators/define-validator.js';
import { runRules } from '../validators/run-rules.js';
import type { Translator } from '../validators/types.js';
import type { Element, FieldKind } from './field.js';
import { impliedRules } from './implied-rules.js';
import type { InputSpec } from './spec.js';

/** Whether Laminas gives an element an input of its own. The others get an optional one only if none is declared. */
export const impliesInput = (kind: FieldKind): boolean =>
  !/none|text|password|hidden|search|submit|reset|button|image|fieldset|collection/.test(kind);

/** The input that an element has before `input_filter` adds to it. */
export function impliedInput(element: Element, at: string, translator: Translator | undefined): InputSpec {
  const { kind, multiple, hasHiddenInput, uncheckedValue } = element;
  if (!impliesInput(kind)) return { required: false };
  if (kind === 'file') return { type: 'FileInput', required: false };

  // These stop at the first fault, so that "abc" is told to be a number and not also to be a larger one.
  const steps = impliedRules(element, at, translator).flatMap((validator) =>
    validator ? { validator, breakChainOnFailure: true } : [],
  );
  const validators =
    steps.length > 1 ? [defineValidator((value) => runRules(steps, value))] : steps.map(({ validator }) => validator);

  if (kind === 'select' && multiple && hasHiddenInput) {
    const unselect = (value: unknown): unknown => (value === uncheckedValue ? [] : value);
    return { required: true, allow_empty: true, continue_if_empty: true, filters: [unselect], validators };
  }
  const filters: Filter[] = uncheckedValue === undefined ? [stringTrim()] : [];
  if (kind === 'tel') filters.push(stripNewlines());
  if (kind === 'color') filters.push(stringToLower());
  return { filters, validators };
}
