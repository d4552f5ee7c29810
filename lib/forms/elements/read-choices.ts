import { castToString } from '../../php/casts.js';
import { isArray, isEmpty } from '../../php/types.js';
import type { Choice } from '../engine/field.js';
import { readArray, readText } from '../spec/read-values.js';
import { specError } from '../spec/spec-error.js';

/** Reads `value_options`: labels by value, `{ value, label }` items, and `{ label, options }` groups. */
export function readChoices(spec: unknown, listAt: string): Choice[] {
  return Object.entries(readArray(spec, listAt)).map(([key, item]) => {
    const at = `${listAt}[${key}]`;
    const { value, label, options, selected, disabled, attributes } = isArray(item)
      ? readArray(item, at)
      : ({ value: key, label: item } as Record<string, unknown>);
    if (value === undefined && !options) specError(at, 'expected a "value", or "options" for a group.');
    return {
      value: castToString(value),
      label: readText(label, `${at}.label`) ?? '',
      selected: !isEmpty(selected),
      attributes: { disabled: !isEmpty(disabled), ...readArray(attributes, `${at}.attributes`) },
      choices: options ? readChoices(options, `${at}.options`) : undefined,
    };
  });
}
