/** Any XHTTP value as a TypeScript expression on one line. Text stays text, even inside a `<script>`. */
export function sourceLiteral(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date(${stringLiteral(value.toISOString())})`;
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(', ')}])`;
  if (Array.isArray(value)) return `[${value.map(sourceLiteral).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value).map(([key, item]) => `${sourceKey(key)}: ${sourceLiteral(item)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** Any name as the key of an object literal. */
export function sourceKey(name: string): string {
  // Bare or quoted, this one would set the object's prototype.
  if (name === '__proto__') return "['__proto__']";
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,14})$/i.test(name) ? name : stringLiteral(name);
}

// Invisible characters are escaped too, so that the source reads as what it does.
function stringLiteral(text: string): string {
  const escaped = text.replace(/['\\]|[<\p{C}\p{Zl}\p{Zp}]/gu, (character) =>
    "'\\".includes(character) ? `\\${character}` : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  return `'${escaped}'`;
}
