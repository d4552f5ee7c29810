/** A copy of `options` in which each key that differs from one of `names` only in letter case is spelled like it. */
export function inAnyLetterCase<Options extends object>(options: Options, names: readonly string[] = []): Options {
  const respell = (key: string): string => names.find((name) => name.toLowerCase() === key.toLowerCase()) ?? key;
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [respell(key), value])) as Options;
}
