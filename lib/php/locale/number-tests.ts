import { quotePattern } from '../pattern-text.js';
import type { NumberSymbols } from './number-symbols.js';
import { isWellGrouped } from './read-number.js';

type Test = (text: string) => boolean;

/** The server may have any current version of ICU, so a text passes if it does with the marks of one of them. */
function inAnyVersion(symbols: NumberSymbols, testFor: (symbols: NumberSymbols) => Test): Test {
  const tests = [symbols, ...(symbols.variants ?? [])].map(testFor);
  return (text) => tests.some((test) => test(text));
}

/**
 * Whether a text is an integer to Laminas's IsInt: a 64-bit integer as PHP would print it, with or without the
 * locale's own group marks in their places. So `007`, `+5` and `10.0` are not.
 */
export function integerTest(symbols: NumberSymbols): Test {
  return inAnyVersion(symbols, oneIntegerTest);
}

function oneIntegerTest(symbols: NumberSymbols): Test {
  return (text) => {
    const groups = text.split(symbols.group);
    const plain = groups.join('');
    if (!/^(0|-?[1-9]\d{0,18})$/.test(plain) || BigInt.asIntN(64, BigInt(plain)) !== BigInt(plain)) return false;
    // The server overlooks marks after the last digit.
    while (groups.at(-1) === '') groups.pop();
    return isWellGrouped(
      groups.map((group) => group.replace('-', '')),
      symbols,
    );
  };
}

/**
 * Whether a text is a number to Laminas's IsFloat. That is looser than `NumberFormatter`: it takes up to three signs
 * at each end, and group marks anywhere except after the decimal mark, among the last three characters or with an exponent.
 */
export function floatTest(symbols: NumberSymbols): Test {
  return inAnyVersion(symbols, oneFloatTest);
}

function oneFloatTest(symbols: NumberSymbols): Test {
  const { decimal, group, lastGroupSize } = symbols;
  const signs = `[+${symbols.minus.replace('-', '\\-')}]{0,3}`;
  const whole = '\\p{N}+';
  const number = `(?:${whole}(?:[${decimal}]\\p{N}*)?|[${decimal}]${whole})`;
  const exponent = `(?:[Ee]+|${quotePattern(symbols.exponent)})`;
  // The second form is a number with an exponent as right-to-left scripts write it.
  const shape = new RegExp(
    `^${signs}(?:${number}(?:${exponent}${signs}${whole})?|${whole}${signs}${exponent}${number})${signs}\n?$`,
    'u',
  );
  return (typed) => {
    const text = withOwnMarks(typed, symbols).replaceAll('\u200e', '');
    const decimalAt = text.indexOf(decimal);
    if (decimalAt >= 0 && text.indexOf(group) > decimalAt) return false;
    const groupless = /e/i.test(text) ? text : [...text.slice(-2 * lastGroupSize)].slice(-lastGroupSize);
    return !groupless.includes(group) && shape.test(text.replaceAll(group, ''));
  };
}

/** Puts the locale's marks in place of the ones that people type because their keyboards lack them. */
function withOwnMarks(text: string, { decimal, group }: NumberSymbols): string {
  if (group === '\u00a0') return text.replaceAll(' ', group);
  const ungrouped = group === '\u066c' ? text.replace(/['\u066c]/g, '') : text;
  return decimal === '\u066b' ? ungrouped.replaceAll(',', decimal) : ungrouped;
}
