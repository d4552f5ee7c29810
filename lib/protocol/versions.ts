export const isVersion = (text: unknown): text is string => typeof text === 'string' && /^\d+\.\d+$/.test(text);

const rangePattern = /^(\d+|\*)(?:\.(\d+|\*))?$/;

export const isRange = (text: unknown): text is string => typeof text === 'string' && rangePattern.test(text);

/** Orders versions as numbers, so that 1.10 comes after 1.2. */
export const compareVersions = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** The highest version within a range such as `1.2`, `1.*` or `*.*`. */
export function highestMatch<Item extends { version: string }>(
  items: readonly Item[],
  range: string,
): Item | undefined {
  const [, major, minor = '*'] = rangePattern.exec(range) ?? [];
  let highest: Item | undefined;
  for (const item of items) {
    const parts = item.version.split('.');
    const isMatch = [major, minor].every((wanted, index) => wanted === '*' || Number(wanted) === Number(parts[index]));
    if (isMatch && (!highest || compareVersions(item.version, highest.version) > 0)) highest = item;
  }
  return highest;
}
