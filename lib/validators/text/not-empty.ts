import { emptyKind, phpKinds, type TypeOption, typeOption } from '../../php/empty-kinds.js';
import { checkedOptions } from '../checked-options.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { RuleDefinition } from '../rule-definition.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { isEmpty: 'Fill in this field.' };

const ownKinds = { space: 128, object: 256, objectstring: 512, objectcount: 1024, all: 2047 };
const defaultKinds = ['boolean', 'string', 'array', 'null', 'space'];

/** Options of {@link notEmpty}. */
export interface NotEmptyOptions extends MessageOptions<keyof typeof defaults> {
  /** What counts as empty, as names or Laminas's bit flags. By default: `null`, `false`, `''`, white space and `[]`. */
  type?: TypeOption<keyof typeof phpKinds | keyof typeof ownKinds>;
}

export function makeNotEmpty(options: NotEmptyOptions = {}): Validator {
  const kinds = { ...phpKinds, ...ownKinds };
  // A spec may give the names as its whole options.
  const named = Object.values(options).filter((name) => typeof name === 'string' && Object.hasOwn(kinds, name));
  const includes = typeOption('NotEmpty', options.type ?? (named.length ? named : defaultKinds), kinds);
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    const isText = typeof value === 'string';
    // Most text starts with something visible, and needs no search.
    if (isText && value.length > 1 && value.charCodeAt(0) > 32) return passed;
    return includes(isText && !/^$|[^\t-\r ]/.test(value) ? 'space' : emptyKind(value))
      ? fail('isEmpty', value)
      : passed;
  });
}

export const notEmptyRule: RuleDefinition = { name: 'NotEmpty', make: makeNotEmpty, options: ['type', '0'] };

/** Refuses an empty value. By default `0` and `'0'` are not empty. */
export function notEmpty(options: NotEmptyOptions = {}): Validator {
  return makeNotEmpty(checkedOptions(notEmptyRule, options));
}
