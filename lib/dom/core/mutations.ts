import { type Control, fieldName, unshadowed } from './controls.js';
import { findField, type Page } from './page.js';
import type { PageField } from './page-field.js';

/** The attributes whose changes can bear on a field's issues. */
export const watchedAttributes: string[] = [
  'name',
  'form',
  'type',
  'value',
  'disabled',
  'readonly',
  'required',
  'pattern',
  'min',
  'max',
  'step',
  'minlength',
  'maxlength',
];
const watchedElements = 'input,select,textarea,option,[name]';

function holdsControls(node: Node): boolean {
  const element = unshadowed(node as Element);
  return element.matches?.(watchedElements) || !!element.querySelector?.(watchedElements);
}

/**
 * What a change to the page bears on: one field, the whole form (true), or nothing. React rewrites a control's name and
 * type on every keystroke, and a message of ours is a change too. Neither may cost a look at every field.
 */
export function reachOf(
  page: Page,
  { attributeName, target, addedNodes, removedNodes }: MutationRecord,
): PageField | boolean {
  if (!attributeName) return [...addedNodes, ...removedNodes].some(holdsControls);
  if (!unshadowed(target as Element).matches('input,select,textarea')) return holdsControls(target);
  const { form, name, type } = target as Control;
  const field = findField(page, target);
  if (form !== page.element || !name) return !!field;
  const isInPlace = field?.name === fieldName(name) && field.inputs.includes(target as Control) !== (type === 'hidden');
  return isInPlace ? field : true;
}
