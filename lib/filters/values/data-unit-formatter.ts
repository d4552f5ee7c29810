import { invalidOption, listOption, numberOption, stringOption } from '../../options/checks.js';
import { castToString } from '../../php/casts.js';
import { isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import type { Filter } from '../types.js';

/** Options for `dataUnitFormatter`. */
export interface DataUnitFormatterOptions {
  /** Such as `B`. */
  unit: string;
  /** `decimal`, the default, counts in thousands (`kB`). `binary` counts in 1024s (`KiB`). */
  mode?: 'decimal' | 'binary';
  /** How many decimals to write, up to 20. The default is 2. */
  precision?: number;
  /** Prefixes of your own, from the smallest up: `['', 'kilo']`. */
  prefixes?: readonly string[];
}

const rule = 'DataUnitFormatter';

const modes = new Map([
  ['decimal', { base: 1000, prefixes: ['', 'k', 'M', 'G', 'T', 'P', 'E', 'Z', 'Y'] }],
  ['binary', { base: 1024, prefixes: ['', 'Ki', 'Mi', 'Gi', 'Ti', 'Pi', 'Ei', 'Zi', 'Yi'] }],
]);

const optionNames = ['unit', 'mode', 'precision', 'prefixes'] as const;

/** With `takesLogarithm`, a negative amount is written as Laminas writes it: `nan B`. */
function formatter(
  options: DataUnitFormatterOptions,
  takesLogarithm: boolean,
): <Value>(value: Value) => Value | string {
  const given = knownOptions(rule, options, ...optionNames);
  const unit = stringOption(rule, 'unit', given.unit);
  const mode =
    modes.get(stringOption(rule, 'mode', given.mode, 'decimal').toLowerCase()) ??
    invalidOption(rule, 'mode', '"decimal" or "binary"');
  const ownPrefixes = listOption(rule, 'prefixes', given.prefixes, []).map(castToString);
  const prefixes = ownPrefixes.length ? ownPrefixes : mode.prefixes;
  const precision = numberOption(rule, 'precision', given.precision, 2);
  if (!/^(1?\d|20)$/.test(`${precision}`)) invalidOption(rule, 'precision', 'a whole number from 0 to 20');
  const { format } = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: precision,
    maximumFractionDigits: precision,
  });

  return (value) => {
    if (!isNumeric(value)) return value;
    const amount = Number(value);
    if (takesLogarithm && amount < 0) return `nan ${prefixes[0]}${unit}`;
    const power = Math.floor(Math.log(Math.abs(amount)) / Math.log(mode.base));
    const prefix = prefixes[power];
    if (prefix === undefined) return `${castToString(amount)} ${unit}`;
    return `${format(amount / mode.base ** power)} ${prefix}${unit}`;
  };
}

/** Writes an amount with the largest prefix that fits: 1500 becomes `'1.50 kB'`. */
export function dataUnitFormatter(options: DataUnitFormatterOptions): <Value>(value: Value) => Value | string {
  return formatter(options, false);
}

export const laminasDataUnitFormatter = (options: DataUnitFormatterOptions): Filter => formatter(options, true);

export const dataUnitFormatterRule: RuleDefinition = {
  name: 'DataUnitFormatter',
  make: laminasDataUnitFormatter,
  options: optionNames,
  corrected: dataUnitFormatter,
};
