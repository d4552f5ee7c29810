import { limitOptions } from '../comparison/range.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, RuleDefinition, Validator } from '../types.js';
import { toList } from './is-file.js';

const defaults = {
  fileCountTooFew: 'Choose %min% or more files.',
  fileCountTooMany: 'Choose %max% or fewer files.',
};

const singular = {
  fileCountTooFew_one: 'Choose at least %min% file.',
  fileCountTooMany_one: 'Choose at most %max% file.',
};

/** Options of {@link fileCount}. Messages may name `%min%`, `%max%` and `%count%`. */
export interface FileCountOptions extends MessageOptions<keyof typeof defaults> {
  min?: number;
  max?: number;
}

export function makeFileCount(options: FileCountOptions & ReporterOptions = {}): Validator {
  const limits = limitOptions('FileCount', options.min, options.max);
  const fail = reporter({ ...defaults, ...singular }, options, limits);
  return defineValidator((value) => {
    const files = toList(value);
    // Laminas counts the names of the files.
    const count = options.isExported ? new Set(files.map((file) => Object(file).name)).size : files.length;
    if (count > limits.max) return fail('fileCountTooMany', value, { count });
    return count < limits.min ? fail('fileCountTooFew', value, { count }) : passed;
  });
}

export const fileCountRule: RuleDefinition = { name: 'FileCount', make: makeFileCount, options: ['min', 'max'] };

/** Accepts a list of `min` to `max` files. */
export function fileCount(options: FileCountOptions = {}): Validator {
  return makeFileCount(checkedOptions(fileCountRule, options));
}
