import type { RuleDefinition } from '../../rules/definition.js';
import { limitOptions } from '../comparison/bounds.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { misjudged, overlooked } from '../oversights.js';
import { passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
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
  const overlook = overlooked(options, fail);
  const misjudge = misjudged(options, fail);
  return defineValidator((value) => {
    const files = toList(value);
    const count = files.length;
    // Laminas counts the names of the files.
    const names = new Set(files.map((file) => Object(file).name)).size;
    const found = { count, countOnServer: names };
    if (names > limits.max) return fail('fileCountTooMany', value, found);
    if (count < limits.min) return fail('fileCountTooFew', value, found);
    const tooMany = count > limits.max ? overlook('fileCountTooMany', value, found) : passed;
    return names < limits.min && !tooMany.length ? misjudge('fileCountTooFew', value, found) : tooMany;
  });
}

export const fileCountRule: RuleDefinition = { name: 'FileCount', make: makeFileCount, options: ['min', 'max'] };

/** Accepts a list of `min` to `max` files. */
export function fileCount(options: FileCountOptions = {}): Validator {
  return makeFileCount(checkedOptions(fileCountRule, options));
}
