// How a rule reads another field. Its twin is lib/laminas/src/Validator/OtherField.php.

import { invalidOption, stringOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { defaultMaxDepth } from '../../php/field-name.js';
import { isArray } from '../../php/types.js';
import { isFile } from '../file/is-file.js';
import type { Context } from '../types.js';

/** The option of the rules that look at another field. */
export interface FieldOption {
  /** The other field: one beside this one in its fieldset or row, or `address[country]` for one in a fieldset there. */
  field: string;
}

/** PHP's `trim`. */
const trimmed = (text: string): string => text.replace(/^[\0\t\n\v\r ]+|(?<![\0\t\n\v\r ])[\0\t\n\v\r ]+$/g, '');

/** Each text in a value, trimmed. A file gives its name. Arrays are read as deep as PHP reads a form's names. */
export function textsOf(value: unknown, depth = 0): string[] {
  if (isArray(value) && depth < defaultMaxDepth)
    return Object.values(value).flatMap((item) => textsOf(item, depth + 1));
  return [trimmed(castToString(isFile(value) ? value.name : value))];
}

/** Whether a value holds anything but white space. */
export const isFilled = (value: unknown): boolean => textsOf(value).some(Boolean);

/** Gives a function that reads the field. It reads no other key, so whoever watches the context learns what it needs. */
export function otherField(rule: string, { field }: FieldOption): (context: Context | undefined) => unknown {
  const name = stringOption(rule, 'field', field);
  if (!/^[^[\]]+(\[[^[\]]+\])*$/.test(name))
    invalidOption(rule, 'field', 'a name such as "kind" or "address[country]"');
  const keys = name.replaceAll(']', '').split('[');
  const valueAt = (holder: unknown, key: string): unknown => {
    const value = typeof holder === 'object' ? (holder as Context | null)?.[key] : undefined;
    return value !== undefined && Object.hasOwn(holder as object, key) ? value : undefined;
  };
  return (context) => keys.reduce(valueAt, context);
}
