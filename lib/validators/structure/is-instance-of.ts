import { stringOption } from '../../options/checks.js';
import { isArray } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { notInstanceOf: 'Enter a different kind of value.' };

/** Refuses text, numbers and arrays, which are of no PHP class. Only the server knows what becomes of a file or a date. */
export function makeIsInstanceOf(options: MessageOptions & { className?: unknown } = {}): Validator {
  const className = stringOption('IsInstanceOf', 'className', options.className);
  const fail = reporter(defaults, options, { className });
  return defineValidator((value) =>
    typeof value === 'object' && value && !isArray(value) ? passed : fail('notInstanceOf'),
  );
}

export const isInstanceOfRule: RuleDefinition = {
  name: 'IsInstanceOf',
  make: makeIsInstanceOf,
  options: ['className'],
  onlySpelled: ['className'],
};
