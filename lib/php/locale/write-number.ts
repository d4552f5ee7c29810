import type { NumberSymbols } from './number-symbols.js';

/** An `Intl.NumberFormat` for the locale, and its `format` with the marks that the server writes. */
export interface NumberWriter {
  format: Intl.NumberFormat;
  /** A string's digits are taken exactly, however many there are. */
  write(value: number | string): string;
}

/** Writes numbers as `NumberFormatter` does, even where this runtime has other marks for the locale, or none. */
export function numberWriter(symbols: NumberSymbols, options: Intl.NumberFormatOptions): NumberWriter {
  const { tag, numberingSystem, decimal, group } = symbols;
  // In some locales Intl would leave four digits ungrouped. PHP doesn't.
  const format = new Intl.NumberFormat(tag, { numberingSystem, useGrouping: 'always', ...options });
  // A locale may have other marks for money, so only its usual ones are swapped.
  const usualParts = new Intl.NumberFormat(tag, { numberingSystem }).formatToParts(1_234_567.5);
  const withOwnMark = ({ type, value }: Intl.NumberFormatPart): string => {
    if (!usualParts.some((usual) => usual.type === type && usual.value === value)) return value;
    if (type === 'decimal') return decimal;
    return type === 'group' ? group : value;
  };
  return {
    format,
    write: (value) =>
      format
        .formatToParts(value as number)
        .map(withOwnMark)
        .join(''),
  };
}
