import { type NumberReading, numberReader, plainSigns } from '../../php/locale/read-number.js';
import type { Filter } from '../types.js';
import { type NumberOptions, type NumberStyle, numberStyle } from './number-style.js';

type Parsed<Value> = Value extends string ? string | number : Value;

/**
 * Reads a number written in a locale: `'1.234,5'` in German is 1234.5. Text that isn't one stays as it is.
 *
 * @example
 * ```ts
 * import { numberParse } from 'xnode-sdk/filters';
 *
 * numberParse({ locale: 'de_DE' })('1.234,5'); // => 1234.5
 * ```
 */
export function numberParse(options?: NumberOptions): <Value>(value: Value) => Parsed<Value> {
  return numberParser(numberStyle('NumberParse', options)) as never;
}

/** `numberParse` for an exported form, whose page may refuse nothing that the server takes: it stops where PHP does. */
export function exportedNumberParse(options?: NumberOptions): Filter {
  return numberParser(numberStyle('NumberParse', options), true);
}

/** Writes a number in a locale: 1234.5 in German is `'1.234,5'`. As on the server, a string is parsed instead. */
export function numberFormat(
  options?: NumberOptions,
): <Value>(value: Value) => Value extends number ? string : Parsed<Value> {
  return numberFormatter(numberStyle('NumberFormat', options)) as never;
}

/** `numberFormat` for an exported form, as `exportedNumberParse`. */
export function exportedNumberFormat(options?: NumberOptions): Filter {
  return numberFormatter(numberStyle('NumberFormat', options), true);
}

function numberFormatter(style: NumberStyle, isExported = false): Filter {
  const parse = numberParser(style, isExported);
  return (value) => (typeof value === 'number' ? style.write(style.narrow(value) ?? value) : parse(value));
}

/** What a format writes before and after the digits of a number with this sign. */
function affixes(format: Intl.NumberFormat, sign: number): { sign: number; prefix: string; suffix: string } {
  const isAffix = /^(literal|minusSign|currency|percentSign)$/;
  const parts = format.formatToParts(sign).map(({ type, value }) => (isAffix.test(type) ? plainSigns(value) : '#'));
  const pieces = parts.join('').split('#');
  return { sign, prefix: pieces[0] ?? '', suffix: pieces.at(-1) ?? '' };
}

/** PHP also reads `∞`, and `NaN` in any letter case. */
function readSymbol(text: string): NumberReading | undefined {
  const [symbol] = /^(∞|nan)/i.exec(text) ?? [];
  if (!symbol) return undefined;
  return { digits: symbol === '∞' ? '1' : 'NaN', exponent: 999, rest: text.slice(symbol.length) };
}

function numberParser({ symbols, format, narrow }: NumberStyle, isExported = false): Filter {
  const { style, useGrouping, currency } = format.resolvedOptions();
  const read = numberReader(symbols, { grouping: Boolean(useGrouping), mayStopWithin: isExported });
  const forms = [affixes(format, -1), affixes(format, 1)];
  const currencySign = format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '';
  return (typed) => {
    if (typeof typed !== 'string') return typed;
    const text = plainSigns(currency ? typed.replace(currency, () => currencySign) : typed);
    for (const { sign, prefix, suffix } of forms) {
      if (!text.startsWith(prefix)) continue;
      const unsigned = text.slice(prefix.length);
      const reading = read(unsigned) ?? (isExported ? readSymbol(unsigned) : undefined);
      if (!reading?.rest.startsWith(suffix)) continue;
      // Moving the exponent is exact, where dividing by 100 would round twice.
      const value = sign * Number(`${reading.digits}e${reading.exponent - (style === 'percent' ? 2 : 0)}`);
      return isExported || Number.isFinite(value) ? (narrow(value) ?? typed) : typed;
    }
    return typed;
  };
}
