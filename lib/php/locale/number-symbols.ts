/** How one locale writes numbers. */
export interface NumberSymbols {
  /** The locale as `Intl` names it, such as `de-DE`. */
  tag: string;
  decimal: string;
  group: string;
  exponent: string;
  /** The minus sign with the direction marks that go before it. */
  minus: string;
  /** How many digits the last group of the whole part has. */
  lastGroupSize: number;
  /** How many digits each group before it has: 2 in India, 3 nearly everywhere else. */
  groupSize: number;
}

/**
 * The `Intl` tag for a PHP locale such as `de_DE`, `de-DE` or `de_DE.UTF-8`. No locale means `en_US`. One that `Intl`
 * has no data for gives `undefined`, where `Intl` itself would quietly use the machine's.
 */
function localeTag(locale?: string | null): string | undefined {
  const tag = (locale || 'en_US').replace(/\..*|_POSIX$/is, '').replaceAll('_', '-');
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0];
  } catch {
    return undefined;
  }
}

/** The symbols of a locale, or `undefined` when `localeTag` knows no such locale. */
export function numberSymbols(locale?: string | null): NumberSymbols | undefined {
  const tag = localeTag(locale);
  if (!tag) return undefined;
  const parts = new Intl.NumberFormat(tag).formatToParts(-1234567890.5);
  const scientific = new Intl.NumberFormat(tag, { notation: 'scientific' }).formatToParts(1);
  const symbol = (type: string): string => [...parts, ...scientific].find((part) => part.type === type)?.value ?? '';
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value].length);
  return {
    tag,
    decimal: symbol('decimal'),
    group: symbol('group'),
    exponent: symbol('exponentSeparator'),
    minus: (parts[0]?.type === 'literal' ? parts[0].value : '') + symbol('minusSign'),
    lastGroupSize: sizes.at(-1) ?? 3,
    groupSize: sizes.at(-2) ?? 3,
  };
}
