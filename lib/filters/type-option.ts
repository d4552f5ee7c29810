import { invalidOption } from '../php/options.js';
import { isArray, isEmpty } from '../php/types.js';

/** Kinds of value: one name, a sum of Laminas's `TYPE_*` constants, or a list of either. */
export type TypeOption<Name extends string> = Name | number | readonly (Name | number)[];

type Masks = Record<string, number> & { all: number };

/** Reads the `type` option that Boolean and ToNull share. The result says whether it includes a kind. */
export function typeOption(rule: string, type: unknown, masks: Masks): (kind: string) => boolean {
  let chosen = 0;
  for (const each of isArray(type) ? Object.values(type) : [type]) {
    const mask = /^\d+$/.test(`${each}`) ? Number(each) : masks[`${each}`];
    if (!(Number(mask) <= masks.all)) invalidOption(rule, 'type', `among: ${Object.keys(masks).join(', ')}`);
    chosen |= Number(mask);
  }
  return (kind) => !!(chosen & Number(masks[kind]));
}

/** Whether `value` is the empty value of an included kind. JavaScript's one zero is both an integer and a float. */
export function isEmptyOfKind(value: unknown, includes: (kind: string) => boolean): boolean {
  if (!isEmpty(value)) return false;
  if (value === 0) return includes('integer') || includes('float');
  return includes(value === '0' ? 'zero' : value == null ? 'null' : isArray(value) ? 'array' : typeof value);
}
