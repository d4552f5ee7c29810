import { castToString } from '../php/casts.js';
import { isArray, isEmpty } from '../php/types.js';
import type { Choice, Element } from './field.js';
import { readArray, specError } from './spec-reading.js';

/** Reads a label, and translates it. */
export type LabelReader = (value: unknown, at: string) => string | undefined;

/** Reads `value_options`: labels by value, `{ value, label }` items, and `{ label, options }` groups. */
export function readChoices(spec: unknown, listAt: string, readLabel: LabelReader): Choice[] {
  return Object.entries(readArray(spec, listAt)).map(([key, item]) => {
    const at = `${listAt}[${key}]`;
    const { value, label, options, selected, disabled, attributes } = isArray(item)
      ? readArray(item, at)
      : ({ value: key, label: item } as Record<string, unknown>);
    if (value === undefined && !options) specError(at, 'expected a "value", or "options" for a group.');
    return {
      value: castToString(value),
      label: readLabel(label, `${at}.label`) ?? '',
      selected: !isEmpty(selected),
      attributes: { disabled: !isEmpty(disabled), ...readArray(attributes, `${at}.attributes`) },
      choices: options ? readChoices(options, `${at}.options`, readLabel) : undefined,
    };
  });
}

/** The choices, with those of each group in its place. */
export const flattenChoices = (choices: readonly Choice[] = []): Choice[] =>
  choices.flatMap((choice) => (choice.choices ? flattenChoices(choice.choices) : choice));

/** Whether an element sends a list of choices. */
export const holdsList = ({ kind, multiple, choices }: Element): boolean => !!(multiple && choices) && kind !== 'radio';
