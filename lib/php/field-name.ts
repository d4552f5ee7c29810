/** PHP's default `max_input_nesting_level`. */
export const defaultMaxDepth = 64;

/** The error for a field with more than `maxDepth` pairs of brackets. */
export function tooDeep(name: string, maxDepth: number): RangeError {
  return new RangeError(
    `The field "${name.slice(0, 40)}" is nested more than ${maxDepth} levels deep. Flatten it, or raise maxDepth.`,
  );
}

/**
 * The path that PHP reads from a field's name: `a[b][]` gives `['a', 'b', '']`, where `''` means "append".
 * A name that PHP ignores, such as `[a]`, gives `[]`. Unlike PHP, this keeps dots and spaces.
 */
export function parseFieldName(text: string, maxDepth = Infinity): string[] {
  // PHP reads names as C strings.
  const name = text.includes('\0') ? text.slice(0, text.indexOf('\0')) : text;
  let open = name.indexOf('[');
  if (!name || open === 0) return [];
  if (open < 0) return [name];

  const path = [name.slice(0, open)];
  while (name[open] === '[') {
    if (path.length > maxDepth) throw tooDeep(name, maxDepth);
    const close = name.indexOf(']', open);
    if (close < 0) return path.length > 1 ? path : [name.split('[').join('_')];
    const key = name.slice(open + 1, close);
    // PHP takes `[ ]` for `[]`.
    path.push(key.length === 1 && /[\t-\r ]/.test(key) ? '' : key);
    open = close + 1;
  }
  return path;
}

/** The name of the field at a path: `['lines', 1, 'quantity']` gives `lines[1][quantity]`. */
export function formatFieldName(path: readonly (string | number)[]): string {
  return path.map((key, depth) => (depth > 0 ? `[${key}]` : key)).join('');
}
