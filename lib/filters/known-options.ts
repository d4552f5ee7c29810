/**
 * `options` under the spellings in `names`. Letter case and underscores don't count, as for PHP's setters. Any other
 * key throws, because dropping it would filter differently from the server.
 */
export function knownOptions<Name extends string>(
  rule: string,
  options: object | undefined,
  ...names: Name[]
): { [Key in Name]?: unknown } {
  const known: { [Key in Name]?: unknown } = {};
  for (const [key, value] of Object.entries(options ?? {})) {
    const name = names.find((each) => each.toLowerCase() === key.toLowerCase().replaceAll('_', ''));
    if (!name) throw new TypeError(`${rule}: option "${key}" is unknown. It takes: ${names.join(', ')}.`);
    known[name] = value;
  }
  return known;
}

/** Some filters take a bare list, such as `['b', 'i']`, in place of their options. It stands for the option `name`. */
export function bareListAs(name: string, options: object | undefined): object | undefined {
  return Array.isArray(options) ? { [name]: options } : options;
}
