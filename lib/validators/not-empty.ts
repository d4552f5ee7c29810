import { invalidOption } from '../php/options.js';
import { isArray, isEmpty } from '../php/types.js';
import { defineValidator } from './define-validator.js';
import { passed, reporter } from './reporter.js';
import type { MessageOptions, Validator } from './types.js';

const defaults = { isEmpty: 'Fill in this field.' };

const flags = {
  boolean: 1,
  integer: 2,
  float: 4,
  string: 8,
  zero: 16,
  array: 32,
  null: 64,
  php: 127,
  space: 128,
  object: 256,
  objectstring: 512,
  objectcount: 1024,
  all: 2047,
};

type EmptyKind = keyof typeof flags | number;

/** Options of {@link notEmpty}. */
export interface NotEmptyOptions extends MessageOptions<keyof typeof defaults> {
  /** What counts as empty, as names or Laminas's bit flags. By default: `null`, `false`, `''`, white space and `[]`. */
  type?: EmptyKind | readonly EmptyKind[];
}

/** The flags under which `value` is empty. */
function emptiness(value: unknown): number {
  if (typeof value === 'string') {
    // Most text starts with something visible, and needs no search.
    if (value.length > 1 && value.charCodeAt(0) > 32) return 0;
    return !value ? flags.string : value === '0' ? flags.zero : /[^\t-\r ]/.test(value) ? 0 : flags.space;
  }
  if (!isEmpty(value)) return 0;
  // JavaScript has one zero for PHP's 0 and 0.0.
  if (value === 0) return flags.integer | flags.float;
  return value === false ? flags.boolean : isArray(value) ? flags.array : flags.null;
}

/** Refuses an empty value. By default `0` and `'0'` are not empty. */
export function notEmpty(options: NotEmptyOptions = {}): Validator {
  const fail = reporter(defaults, options);
  const type = options.type ?? (0 in options ? Object.values(options).filter((name) => name in flags) : 0b111101001);
  let mask = 0;
  for (const kind of [type].flat()) {
    const bits = flags[kind as keyof typeof flags] ?? kind;
    mask |= bits >= 0 && bits <= flags.all ? bits : invalidOption('NotEmpty', 'type', `among ${Object.keys(flags)}`);
  }
  return defineValidator((value) => (emptiness(value) & mask ? fail('isEmpty', value) : passed));
}
