import { allValidators } from './all-validators.js';
import { findValidator } from './find-validator.js';
import type { Issues, Validator, Verdict } from './types.js';

type ReadsWholeFile = 'wordcount' | 'hash' | 'crc32' | 'md5' | 'sha1';
type ReadsFile = `${string}${'mimetype' | 'isimage' | 'imagesize' | 'iscompressed' | ReadsWholeFile}`;
type WrapsRules = `${string}${'callback' | 'explode' | 'chain'}`;

/** How the rule with this name answers: at once, by a promise, or either way. */
export type VerdictOf<Name extends string> = string extends Name
  ? Verdict
  : Lowercase<Name> extends ReadsFile
    ? Promise<Issues>
    : Lowercase<Name> extends WrapsRules
      ? Verdict
      : Issues;

/**
 * Makes a validator from its Laminas name and options, to use more than once. This brings every rule into a bundle.
 *
 * @example
 * ```ts
 * import { createValidator } from 'xnode-sdk/validators';
 *
 * const postCode = createValidator('PostCode', { format: '[0-9]{5}' });
 * postCode('53111'); // => []
 * ```
 */
export function createValidator<Name extends string>(name: Name, options?: object | null): Validator<VerdictOf<Name>> {
  const validator = typeof name === 'string' && findValidator(allValidators, name, options);
  if (validator) return validator as Validator<VerdictOf<Name>>;
  throw new TypeError(
    `There is no validator named "${name}". Use a Laminas name such as "StringLength", or write the rule as a function.`,
  );
}

/**
 * Validates one value by a rule's Laminas name and options. This brings every rule into a bundle.
 *
 * @example
 * ```ts
 * import { validate } from 'xnode-sdk/validators';
 *
 * validate('StringLength', 'Ana', { min: 3 }); // => []
 * validate('Barcode', '4006381333932')[0]?.code; // => 'barcodeFailed'
 * ```
 */
export function validate<Name extends string>(
  name: Name,
  value: unknown,
  options?: object | null,
  context?: object,
): VerdictOf<Name> {
  return createValidator(name, options)(value, context);
}
