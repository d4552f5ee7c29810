import { isArray, isEmpty } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { phpKinds, type TypeOption, typeOption } from '../../rules/option-values.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = { isEmpty: 'Fill in this field.' };

const ownKinds = { space: 128, object: 256, objectstring: 512, objectcount: 1024, all: 2047 };

/** The kinds that a value in a page can be of. */
const pageKinds = ['boolean', 'integer', 'string', 'zero', 'array', 'null', 'space'];
const defaultKinds = ['boolean', 'string', 'array', 'null', 'space'];

/** Options of {@link notEmpty}. */
export interface NotEmptyOptions extends MessageOptions<keyof typeof defaults> {
  /** What counts as empty, as names or Laminas's bit flags. By default: `null`, `false`, `''`, white space and `[]`. */
  type?: TypeOption<keyof typeof phpKinds | keyof typeof ownKinds>;
}

/** `type` is a list of the kinds that count as empty. */
type PreparedOptions = MessageOptions & { type?: readonly string[] | null | undefined };

/** The kind of empty value that `value` is, if any. */
function kindOf(value: unknown): string | undefined {
  if (value === '0') return 'zero';
  if (typeof value === 'string' && value) return /[^\t-\r ]/.test(value) ? undefined : 'space';
  if (!isEmpty(value)) return undefined;
  if (value === 0) return 'integer';
  return value == null ? 'null' : isArray(value) ? 'array' : typeof value;
}

export function makeNotEmpty(options: PreparedOptions = {}): Validator {
  const kinds: readonly unknown[] = options.type ?? defaultKinds;
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    // Most text starts with something visible, and needs no search.
    if (typeof value === 'string' && value !== '0' && value.charCodeAt(0) > 32) return passed;
    return kinds.includes(kindOf(value)) ? fail('isEmpty', value) : passed;
  });
}

/** Options whose `type`, which may be flags or stand for several kinds, is spelled out. */
function withKinds(options: NotEmptyOptions): PreparedOptions {
  const masks = { ...phpKinds, ...ownKinds };
  // A spec may give the names as its whole options.
  const named = Object.values(options).filter((name) => typeof name === 'string' && Object.hasOwn(masks, name));
  const type = options.type ?? (named.length ? named : undefined);
  if (type === undefined) return options as PreparedOptions;
  return { ...options, type: pageKinds.filter(typeOption('NotEmpty', type, masks)) };
}

export const notEmptyRule: RuleDefinition = {
  name: 'NotEmpty',
  options: ['type', '0'],
  prepare: (options) => ({ make: makeNotEmpty, options: withKinds(options) }),
};

/**
 * Refuses an empty value. By default `0` and `'0'` are not empty.
 *
 * @example
 * ```ts
 * import { notEmpty } from 'xnode-sdk/validators';
 *
 * notEmpty()('0'); // => []
 * notEmpty()('  '); // => [{ code: 'isEmpty', message: 'Fill in this field.' }]
 * ```
 */
export function notEmpty(options: NotEmptyOptions = {}): Validator {
  return makeNotEmpty(withKinds(checkedOptions(notEmptyRule, options)));
}
