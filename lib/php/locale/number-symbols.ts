import { knownMarks } from './known-marks.js';

/** How one locale writes numbers. */
export interface NumberSymbols {
  /** The locale to give to `Intl`, such as `de-DE`. English stands in for one that this runtime lacks. */
  tag: string;
  /** The locale's country, if it names one. */
  region: string | undefined;
  decimal: string;
  group: string;
  exponent: string;
  /** The minus sign, and the direction marks that go with it. */
  minus: string;
  /** How many digits the last group of the whole part has. */
  lastGroupSize: number;
  /** How many digits each group before it has: 2 in India, 3 nearly everywhere else. */
  groupSize: number;
  /** The digits to ask `Intl` for, where it may have others than the server. */
  numberingSystem?: string | undefined;
  /** How other current versions of ICU write the locale's numbers. The server may have any of them. */
  variants?: NumberSymbols[];
}

/** A PHP locale such as `de_DE`, `de-DE`, `de_DE.UTF-8` or `de_DE@currency=EUR`. No locale means `en_US`. */
function parseLocale(locale?: string | null): Intl.Locale | undefined {
  try {
    return new Intl.Locale((locale || 'en_US').replace(/[.@].*|_POSIX$/is, '').replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

function runtimeSymbols(tag: string, region: string | undefined): NumberSymbols {
  const parts = new Intl.NumberFormat(tag).formatToParts(-1234567890.5);
  const scientific = new Intl.NumberFormat(tag, { notation: 'scientific' }).formatToParts(1);
  const symbol = (type: string): string => [...parts, ...scientific].find((part) => part.type === type)?.value ?? '';
  const sizes = parts.filter(({ type }) => type === 'integer').map(({ value }) => [...value].length);
  return {
    tag,
    region,
    decimal: symbol('decimal'),
    group: symbol('group'),
    exponent: symbol('exponentSeparator'),
    minus: (parts[0]?.type === 'literal' ? parts[0].value : '') + symbol('minusSign'),
    lastGroupSize: sizes.at(-1) ?? 3,
    groupSize: sizes.at(-2) ?? 3,
  };
}

/**
 * The symbols of a locale, which are the same in every browser. One that is unknown gives `undefined`, where `Intl`
 * itself would quietly use the machine's.
 */
export function numberSymbols(name?: string | null): NumberSymbols | undefined {
  const locale = parseLocale(name);
  if (!locale) return undefined;
  const { region } = locale;
  const [tag] = Intl.NumberFormat.supportedLocalesOf(`${locale}`);
  const [oldest, ...variants] = knownMarks(locale).map((marks) => ({
    tag: tag ?? (marks.groupSize ? 'en-IN' : 'en'),
    region,
    exponent: 'E',
    minus: '-',
    lastGroupSize: 3,
    groupSize: 3,
    ...marks,
  }));
  if (oldest) return { ...oldest, variants };
  return tag ? runtimeSymbols(tag, region) : undefined;
}
