/** The one of `names` that `key` spells. Letter case and underscores don't count, as for PHP's setters. */
export function optionNamed<Name extends string>(key: string, names: readonly Name[]): Name | undefined {
  return names.find((name) => name.toLowerCase() === key.toLowerCase().replaceAll('_', ''));
}

/** Throws for an option that a filter lacks, because dropping it would filter differently from the server. */
export function unknownOption(rule: string, key: string, names: readonly string[], likely?: string): never {
  const advice = likely ? `Did you mean "${likely}"?` : `It takes: ${names.join(', ')}.`;
  throw new TypeError(`${rule}: option "${key}" is unknown. ${advice}`);
}

/** `options` under the spellings in `names`. Any other key throws. */
export function knownOptions<Name extends string>(
  rule: string,
  options: object | undefined,
  ...names: Name[]
): { [Key in Name]?: unknown } {
  const known: { [Key in Name]?: unknown } = {};
  for (const [key, value] of Object.entries(options ?? {})) {
    known[optionNamed(key, names) ?? unknownOption(rule, key, names)] = value;
  }
  return known;
}

/** Some filters take a bare list, such as `['b', 'i']`, in place of their options. It stands for the option `name`. */
export function bareListAs(name: string, options: object | undefined): object | undefined {
  return Array.isArray(options) ? { [name]: options } : options;
}

/** A copy of `options` in which each key that spells one of `names` is written like it. Other keys stay. */
export function inAnyLetterCase<Options extends object>(options: Options, names: readonly string[] = []): Options {
  const entries = Object.entries(options).map(([key, value]) => [optionNamed(key, names) ?? key, value]);
  return Object.fromEntries(entries);
}
