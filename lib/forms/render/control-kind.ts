import type { Element, FieldKind } from '../engine/field.js';

/** The kind of control that shows an element. Specs often leave an element's type out and give only the attribute. */
export function controlKind({ kind, attributes }: Element): FieldKind {
  const type = `${attributes.type}`.toLowerCase();
  const isRetyped = kind === 'text' && /^(textarea|password|hidden|file|submit|reset|button|image)$/.test(type);
  return isRetyped ? (type as FieldKind) : kind;
}

/** Whether a control is pressed and not filled in. Its value is its caption. */
export const isButton = (kind: FieldKind): boolean => ['submit', 'reset', 'button', 'image'].includes(kind);

/** Whether a control is a hidden input. */
export const isHidden = (kind: FieldKind): boolean => kind === 'hidden' || kind === 'csrf';
