import { isPlainObject } from '../../php/types.js';

/** Writes what JSON can't, such as a function. `undefined` means that it can't be written at all. */
export type WriteOther = (value: unknown) => string | undefined;

const lineWidth = 120;

/**
 * What could end a `<script>` or a line, or hide text from whoever reviews the module. `#` and `@` after the start of a
 * comment are among them, since tools look for `sourceMappingURL` without parsing.
 */
const unsafeCharacters = /[<\u007F-\u009F\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]|(?<=\/[/*])[#@]/g;

/** A string literal that stays one, whatever the text holds. */
export function quote(text: string): string {
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(unsafeCharacters, toEscape);
}

function keyText(key: string): string {
  // Written plainly, even in quotes, this key would set the object's prototype.
  if (key === '__proto__') return `[${quote(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

/** Items between brackets: on one line if they fit, and otherwise one to a line. */
export function bracketed(open: '[' | '{', items: readonly string[], indent = '', used = indent.length): string {
  const close = open === '[' ? ']' : '}';
  const padding = open === '{' && items.length > 0 ? ' ' : '';
  const line = `${open}${padding}${items.join(', ')}${padding}${close}`;
  if (!line.includes('\n') && (used + line.length < lineWidth || items.length === 0)) return line;
  return `${open}\n${items.map((item) => `${indent}  ${item},\n`).join('')}${indent}${close}`;
}

function primitiveText(value: unknown): string | undefined {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  return value == null || typeof value === 'number' || typeof value === 'boolean' ? `${value}` : undefined;
}

/** Data as JavaScript. A property that is `undefined` is left out. Plain JSON comes out as a TypeScript type too. */
export function sourceText(value: unknown, writeOther: WriteOther, indent = '', used = 0): string {
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item) => sourceText(item, writeOther, inner, inner.length));
    return bracketed('[', items, indent, used);
  }
  if (isPlainObject(value)) {
    const properties = Object.entries(value).flatMap(([key, item]) => {
      const start = `${keyText(key)}: `;
      return item === undefined ? [] : start + sourceText(item, writeOther, inner, inner.length + start.length);
    });
    return bracketed('{', properties, indent, used);
  }
  const text = primitiveText(value) ?? writeOther(value);
  if (text !== undefined) return text;
  throw new TypeError(
    `compileForm: the form holds a ${typeof value} that can't be written into a module. ` +
      'Give a rule of your own a name in the spec, and list that name in "ownValidators" or "ownFilters".',
  );
}
