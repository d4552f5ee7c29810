import { invalidOption } from '../../options/checks.js';
import type { NumberSymbols } from '../../php/locale/number-symbols.js';
import { type NumberWriter, numberWriter } from '../../php/locale/write-number.js';
import { knownOptions } from '../../rules/option-names.js';
import { localeOption } from '../../rules/option-values.js';
import { regionCurrency } from './region-currency.js';

// In the order of PHP's NumberFormatter constants, so that a constant is an index.
const styleNames = ['plain', 'decimal', 'currency', 'percent', 'scientific'] as const;
const typeNames = ['default', 'int32', 'int64', 'double'] as const;

/** Options for `numberFormat` and `numberParse`. */
export interface NumberOptions {
  /** Such as `de_DE` or `de-DE`. The default is `en_US`, whatever the machine's locale is. */
  locale?: string | null;
  /** A name or PHP's `NumberFormatter` constant. The default is `decimal`; `currency` is the locale's region's. */
  style?: (typeof styleNames)[number] | number;
  /** A name or PHP's `NumberFormatter::TYPE_*` constant. `int32` and `int64` drop the fraction. */
  type?: (typeof typeNames)[number] | number;
}

/** What `NumberOptions` come to. */
export interface NumberStyle extends NumberWriter {
  symbols: NumberSymbols;
  /** A number as the `type` holds it, or `undefined` if it doesn't fit. */
  narrow: (value: number) => number | undefined;
}

function constantOption<Name>(rule: string, option: string, value: unknown, names: readonly Name[]): Name {
  return (
    names.find((name, index) => value === name || value === index || value === `${index}`) ??
    invalidOption(rule, option, `one of: ${names.map((name, index) => `${name} (${index})`).join(', ')}`)
  );
}

export const numberOptionNames = ['locale', 'style', 'type'] as const;

/** Checks the options that NumberFormat and NumberParse share. */
export function numberStyle(rule: string, options: NumberOptions | undefined): NumberStyle {
  const given = knownOptions(rule, options, ...numberOptionNames);
  const symbols = localeOption(rule, given.locale);
  const style = constantOption(rule, 'style', given.style ?? 'decimal', styleNames);
  const type = constantOption(rule, 'type', given.type ?? 'double', typeNames);
  const currency = regionCurrency(symbols.region ?? 'none');
  if (style === 'currency' && !currency) invalidOption(rule, 'locale', 'one with a country, to know the currency');

  const styles: Record<typeof style, Intl.NumberFormatOptions> = {
    plain: { useGrouping: false, maximumFractionDigits: 6 },
    decimal: {},
    currency: { style: 'currency', currency },
    percent: { style: 'percent' },
    scientific: { useGrouping: false, notation: 'scientific', maximumSignificantDigits: 21 },
  };
  // Intl would round halves up, which PHP doesn't.
  const writer = numberWriter(symbols, { roundingMode: 'halfEven', ...styles[style] });
  const limit = type === 'int32' ? 2 ** 31 : 2 ** 63;
  const toInteger = (value: number): number | undefined =>
    value < limit && Math.trunc(value) >= -limit ? Math.trunc(value) || 0 : undefined;
  return { symbols, ...writer, narrow: type.startsWith('int') ? toInteger : (value) => value };
}
