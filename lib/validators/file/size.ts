import { booleanOption, invalidOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { limitOptions } from '../comparison/bounds.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { Issues, MessageOptions, Validator } from '../types.js';
import { isChosenFile, isFile, noFile, toList } from './is-file.js';

const oneDefaults = {
  fileSizeTooSmall: 'Choose a file of %min% or more.',
  fileSizeTooBig: 'Choose a file of %max% or less. This one is %size%.',
  fileSizeNotFound: noFile,
};

const allDefaults = {
  fileFilesSizeTooSmall: 'Choose files of %min% or more in all.',
  fileFilesSizeTooBig: 'Choose files of %max% or less in all. These are %size%.',
  fileFilesSizeNotReadable: noFile,
};

/** Options of {@link fileSize} and {@link filesSize}. Messages may name `%min%`, `%max%` and `%size%`. */
export interface FileSizeOptions<Code extends string = string> extends MessageOptions<Code> {
  /** Bytes, or text such as `'500kB'` or `'1.5 MB'`. As in Laminas, a kilobyte is 1,024 bytes. */
  min?: number | string;
  max?: number | string;
  /** `false` writes sizes in messages as a bare number of bytes. */
  useByteString?: boolean;
}

const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'ZB', 'YB'];

function bytesOption(rule: string, option: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  // Laminas would read a bare "2M" as 2 bytes, which nobody means.
  const [, amount, unit = 'B'] =
    /^ *(\d+(?:\.\d*)?|\.\d+) *([kmgtpezy]?b)?$/i.exec(value) ??
    invalidOption(rule, option, 'a size such as 2000 or "2MB"');
  return Math.trunc(Number(amount) * 1024 ** units.findIndex((name) => name.toUpperCase() === unit.toUpperCase()));
}

/** A size as a message variable, with `gap` before its unit. */
function sizeVariable(bytes: number, round: typeof Math.round, gap: string): (language?: string) => string {
  const power = Math.max(
    0,
    units.findLastIndex((_, index) => bytes >= 1024 ** index),
  );
  const amount = round((bytes * 100) / 1024 ** power) / 100;
  return (language) => `${language ? amount.toLocaleString(language) : amount}${gap}${units[power]}`;
}

/** Gives a function that validates a number of bytes. */
function sizeCheck<Code extends string>(
  rule: string,
  options: FileSizeOptions,
  fail: (code: Code, name: unknown, found: Record<string, unknown>) => Issues,
  [tooSmall, tooBig]: [NoInfer<Code>, NoInfer<Code>],
): (size: number, name?: string) => Issues {
  const { min, max } = limitOptions(rule, bytesOption(rule, 'min', options.min), bytesOption(rule, 'max', options.max));
  const hasUnit = booleanOption(rule, 'useByteString', options.useByteString, true);
  const variable = (name: string, bytes: number, round = Math.round) =>
    hasUnit
      ? { [name]: sizeVariable(bytes, round, ' '), [`${name}OnServer`]: sizeVariable(bytes, Math.round, '') }
      : { [name]: bytes };
  return (size, name) => {
    if (size >= min && size <= max) return passed;
    // Rounding away from the limit keeps a file one byte over 2 MB from being called 2 MB.
    const [code, round] = size < min ? [tooSmall, Math.floor] : [tooBig, Math.ceil];
    return fail(code, name, { ...variable('min', min), ...variable('max', max), ...variable('size', size, round) });
  };
}

export function makeFileSize(options: FileSizeOptions<keyof typeof oneDefaults> = {}): Validator {
  const fail = reporter(oneDefaults, options);
  const check = sizeCheck('FileSize', options, fail, ['fileSizeTooSmall', 'fileSizeTooBig']);
  return defineValidator((value) =>
    isChosenFile(value) ? check(value.size, value.name) : fail('fileSizeNotFound', value),
  );
}

export const fileSizeRule: RuleDefinition = {
  name: 'FileSize',
  make: makeFileSize,
  options: ['min', 'max', 'useByteString'],
};

/**
 * Accepts one file of `min` to `max` bytes.
 *
 * @example
 * ```ts
 * import { fileSize } from 'xnode-sdk/validators';
 *
 * const small = fileSize({ max: '1kB' });
 * small(new File(['hello'], 'note.txt')); // => []
 * small(new File(['x'.repeat(2000)], 'long.txt'))[0]?.code; // => 'fileSizeTooBig'
 * ```
 */
export function fileSize(options: FileSizeOptions<keyof typeof oneDefaults> = {}): Validator {
  return makeFileSize(checkedOptions(fileSizeRule, options));
}

export function makeFilesSize(options: FileSizeOptions<keyof typeof allDefaults> = {}): Validator {
  const fail = reporter(allDefaults, options);
  const check = sizeCheck('FilesSize', options, fail, ['fileFilesSizeTooSmall', 'fileFilesSizeTooBig']);
  return defineValidator((value) => {
    const files = toList(value);
    if (!files.every(isFile)) return fail('fileFilesSizeNotReadable', value);
    return check(
      files.reduce((sum, { size }) => sum + size, 0),
      files.at(-1)?.name,
    );
  });
}

export const filesSizeRule: RuleDefinition = {
  name: 'FilesSize',
  make: makeFilesSize,
  options: ['min', 'max', 'useByteString'],
};

/** Accepts a list of files that together have `min` to `max` bytes. */
export function filesSize(options: FileSizeOptions<keyof typeof allDefaults> = {}): Validator {
  return makeFilesSize(checkedOptions(filesSizeRule, options));
}
