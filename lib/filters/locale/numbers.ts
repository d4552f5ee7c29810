import { type NumberReading, numberReader, plainSigns } from '../../php/locale/read-number.js';
import type { RuleDefinition, RuleOptions } from '../../rules/definition.js';
import type { Filter } from '../types.js';
import { type NumberOptions, type NumberStyle, numberOptionNames, numberStyle } from './number-style.js';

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
export function numberParse(options?: NumberOptions): <Value>(value: Value) => Parsed<Value>;
export function numberParse(options?: NumberOptions): Filter {
  return numberParser(numberStyle('NumberParse', options));
}

/** NumberParse as in Laminas, which also reads `∞` and `NaN`, and may stop in the middle of a number. */
export function exportedNumberParse(options?: NumberOptions): Filter {
  return numberParser(numberStyle('NumberParse', options), true);
}

/** Writes a number in a locale: 1234.5 in German is `'1.234,5'`. As on the server, a string is parsed instead. */
export function numberFormat(
  options?: NumberOptions,
): <Value>(value: Value) => Value extends number ? string : Parsed<Value>;
export function numberFormat(options?: NumberOptions): Filter {
  return numberFormatter(numberStyle('NumberFormat', options));
}

/** NumberFormat as in Laminas, which parses as `exportedNumberParse` does. */
export function exportedNumberFormat(options?: NumberOptions): Filter {
  return numberFormatter(numberStyle('NumberFormat', options), true);
}

function numberFormatter(style: NumberStyle, isLenient = false): Filter {
  const parse = numberParser(style, isLenient);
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

function numberParser({ symbols, format, narrow }: NumberStyle, isLenient = false): Filter {
  const { style, useGrouping, currency } = format.resolvedOptions();
  const read = numberReader(symbols, { grouping: Boolean(useGrouping), mayStopWithin: isLenient });
  const forms = [affixes(format, -1), affixes(format, 1)];
  const currencySign = format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? '';
  return (typed) => {
    if (typeof typed !== 'string') return typed;
    const text = plainSigns(currency ? typed.replace(currency, () => currencySign) : typed);
    for (const { sign, prefix, suffix } of forms) {
      if (!text.startsWith(prefix)) continue;
      const unsigned = text.slice(prefix.length);
      const reading = read(unsigned) ?? (isLenient ? readSymbol(unsigned) : undefined);
      if (!reading?.rest.startsWith(suffix)) continue;
      // Moving the exponent is exact, where dividing by 100 would round twice.
      const value = sign * Number(`${reading.digits}e${reading.exponent - (style === 'percent' ? 2 : 0)}`);
      return isLenient || Number.isFinite(value) ? (narrow(value) ?? typed) : typed;
    }
    return typed;
  };
}

/** `Intl` lacks the styles from `NumberFormatter::SPELLOUT`, which is 5, upwards. */
const needsServer = ({ style }: RuleOptions): boolean => Number(style) >= 5;

export const numberFormatRule: RuleDefinition = {
  name: 'NumberFormat',
  make: exportedNumberFormat,
  options: numberOptionNames,
  corrected: numberFormat,
  needsServer,
};

export const numberParseRule: RuleDefinition = {
  name: 'NumberParse',
  make: exportedNumberParse,
  options: numberOptionNames,
  corrected: numberParse,
  needsServer,
};
