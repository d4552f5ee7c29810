import { isScalar } from '../../php/types.js';

/** Attributes by name. `true` stands alone, and `false`, `null` and `undefined` are left out. */
export type Attributes = Readonly<Record<string, unknown>>;

const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

const namedEntities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes text safe inside an HTML element or a quoted attribute. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => namedEntities[character] ?? entity(character));

/** A browser takes these as set whatever their value, so PHP's `0` and `''` must leave them out. */
const booleanAttributes = /^(autofocus|checked|disabled|(form)?novalidate|multiple|readonly|required|selected)$/;

/** Whether a value sets a boolean attribute. */
export const isSet = (value: unknown): boolean => !!value && value !== '0' && value !== 'false';

function writeAttribute(name: string, value: unknown): string {
  // A name has no quotes around it, so all that could end it is written as an entity.
  const safeName = name.replace(/[^\w:.@-]/g, entity);
  if (booleanAttributes.test(name)) return isSet(value) ? ` ${name}` : '';
  const isSpelledOut = /^(aria-|data-|spellcheck$|draggable$|value$)/.test(name);
  if (typeof value === 'boolean' && !isSpelledOut) return value && name ? ` ${safeName}` : '';
  const text = Array.isArray(value) ? value.join(' ') : value;
  return name && isScalar(text) ? ` ${safeName}="${escapeHtml(`${text}`)}"` : '';
}

const leadingAttributes = ['type', 'id', 'name'];

/** An element. `content` is HTML; without it the element is a void one, such as `<input>`. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  // HTML's names know no case, and a browser keeps the first of two where here the last must win.
  const byName = new Map<string, unknown>(leadingAttributes.map((key) => [key, undefined]));
  for (const [key, value] of Object.entries(attributes)) byName.set(key.toLowerCase(), value);
  const start = `<${name}${[...byName].map(([key, value]) => writeAttribute(key, value)).join('')}>`;
  return content === undefined ? start : `${start}${content}</${name}>`;
}
