/** Headers as `fetch` takes them. A value of `undefined` is left out, and `null` removes the client's header. */
export type HeadersOption = HeadersInit | Readonly<Record<string, string | null | undefined>>;

/** Whether a value is a function or a promise, which its owner meant to call or await. */
const isCode = (value: unknown): boolean => typeof value === 'function' || value instanceof Promise;

/**
 * A `headers` option as pairs, to be set in turn. A name that a list repeats gets all its values, as in `fetch`.
 * Every client reads the option here, so that each takes the same shapes.
 */
export function headerPairs(
  headers: HeadersOption | undefined,
  refuse: (message: string) => never,
): [string, string | null][] {
  const isList = Symbol.iterator in Object(headers);
  const pairs = isList ? [...(headers as Headers)] : Object.entries(headers ?? {});
  if (
    isCode(headers) ||
    !pairs.every((pair) => Array.isArray(pair) && pair.length === 2 && !isCode(pair[1]) && `${pair[1]}` !== `${{}}`)
  ) {
    refuse('headers must be an object of text values.');
  }
  const given = pairs.filter(([, value]) => value !== undefined);
  const valuesOf = (name: string): string[] =>
    given.filter(([other]) => other.toLowerCase() === name.toLowerCase()).map(([, value]) => value);
  return given.map(([name, value]) => [name, isList && value ? valuesOf(name).join(', ') : value]);
}
