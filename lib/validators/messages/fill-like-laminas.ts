import { toBytes } from '../../php/bytes.js';
import { castToString } from '../../php/casts.js';
import { isArray, isInt } from '../../php/types.js';
import type { Fill } from '../reporter.js';

/** As deep as PHP reads a form's names. */
const maxDepth = 64;

/** PHP's `var_export`, which is how Laminas writes an array into a message. */
function exportValue(value: unknown, indent = ''): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (!isArray(value) || indent.length > maxDepth * 2) return value == null || isArray(value) ? 'NULL' : `${value}`;
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]) => {
    const isIndex = isInt(+key) && `${+key}` === key;
    return `${inner}${isIndex ? key : exportValue(key)} => ${isArray(item) ? `\n${inner}` : ''}${exportValue(item, inner)},\n`;
  });
  return `array (\n${lines.join('')}${indent})`;
}

/** Fills in a message that came from a server, exactly as Laminas would have. */
export const fillLikeLaminas: Fill = (template, value, variable, { valueObscured, messageLength = -1 }) => {
  const withValue = template.replaceAll('%value%', () => {
    const text = isArray(value) ? exportValue(value) : castToString(value);
    return valueObscured ? '*'.repeat(toBytes(text).length) : text;
  });
  const message = withValue.replace(/%(\w+)%/g, (placeholder, name) => castToString(variable(name) ?? placeholder));
  if (messageLength < 0) return message;
  const bytes = new TextEncoder().encode(message);
  if (bytes.length <= messageLength) return message;
  // Laminas may cut a character in two. Decoding as a stream leaves that half out.
  return `${new TextDecoder().decode(bytes.subarray(0, messageLength - 3), { stream: true })}...`;
};
