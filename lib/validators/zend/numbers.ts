import { castToFloat, castToInt, castToString, textOf } from '../../php/casts.js';
import { equalsLoosely } from '../../php/compare.js';
import { type ZendNumberStyle, zendNumberReader } from '../../php/zend-locale.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { passed } from '../reporter.js';
import type { Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

interface IntOptions extends Worded {
  /** Absent when the rule has no locale. It then takes whatever PHP reads as a whole number. */
  readonly style?: ZendNumberStyle;
}

const isWhole = (number: string): boolean => castToInt(number.split('.')[0]) === castToFloat(number);

/** Takes `007`, `+5` and `5.0` too. */
export function makeZf1Int(options: IntOptions): Rule {
  const read = options.style && zendNumberReader(options.style);
  const fail = serverWords(options);
  return (value) => {
    const text = textOf(value);
    if (text === undefined) return fail('intInvalid');
    if (Number.isInteger(value)) return passed;
    const number = read?.(text);
    const isInt = read ? number && isWhole(number) : equalsLoosely(castToString(castToInt(text)), text);
    // Past 15 digits JavaScript's integers are less exact than PHP's.
    return isInt || (!read && /^\s*[+-]?\d{16,19}\s*$/.test(text)) ? passed : fail('notInt', value);
  };
}

export function makeZf1Float(options: Worded & { style: ZendNumberStyle }): Rule {
  const read = zendNumberReader(options.style);
  const fail = serverWords(options);
  return (value) => {
    if (typeof value === 'number') return passed;
    if (typeof value !== 'string') return fail('floatInvalid');
    return read(value) ? passed : fail('notFloat', value);
  };
}

export const zf1IntRule: RuleDefinition = { name: 'Zf1Int', options: ['style'], make: makeZf1Int };
export const zf1FloatRule: RuleDefinition = { name: 'Zf1Float', options: ['style'], make: makeZf1Float };
