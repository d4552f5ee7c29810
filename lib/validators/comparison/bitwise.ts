import { booleanOption, numberOption } from '../../options/checks.js';
import { castToInt } from '../../php/casts.js';
import { isInt, isScalar } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  notAnd: 'Enter a number that shares a bit with %control%.',
  notAndStrict: 'Enter a number that has only bits of %control%.',
  notXor: 'Enter a number that shares no bit with %control%.',
  noOp: 'This could not be checked.',
};

/** A value's bits, or `undefined` where PHP can't compute with it. Digits are read whole, since 64 bits exceed a float. */
function bitsOf(value: unknown): bigint | undefined {
  if (typeof value === 'string' && /^-?\d{1,18}$/.test(value)) return BigInt(value);
  const isNumber = typeof value === 'string' ? /^[\t-\r ]*[+-]?\.?\d/.test(value) : isScalar(value ?? 0);
  if (!isNumber) return undefined;
  // PHP's largest int has no float of its own.
  return castToInt(value) === 2 ** 63 ? 2n ** 63n - 1n : BigInt(castToInt(value));
}

/** Compares a number's bits with those of `control`. */
export function makeBitwise(
  options: MessageOptions & { control?: unknown; operator?: unknown; strict?: unknown } = {},
): Validator {
  numberOption('Bitwise', 'control', options.control, 0);
  const control = bitsOf(options.control) ?? 0n;
  const strict = booleanOption('Bitwise', 'strict', options.strict);
  const fail = reporter(defaults, options, { control: `${control}` });
  return defineValidator((value) => {
    const bits = bitsOf(value);
    const shared = bits === undefined ? undefined : bits & control;
    if (options.operator === 'xor') return shared === 0n ? passed : fail('notXor', value);
    if (options.operator !== 'and') return fail('noOp', value);
    // Laminas compares with ===, so text has to pass through ToInt first.
    if (strict) return isInt(value) && shared === bits ? passed : fail('notAndStrict', value);
    return shared ? passed : fail('notAnd', value);
  });
}

export const bitwiseRule: RuleDefinition = {
  name: 'Bitwise',
  make: makeBitwise,
  options: ['control', 'operator', 'strict'],
};
