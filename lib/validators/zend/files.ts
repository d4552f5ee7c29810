// The file input hands each rule one file at a time, and the `files` up to that one in its context.
import type { RuleDefinition } from '../../rules/definition.js';
import { passed } from '../reporter.js';
import type { Context, Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

interface SizeOptions extends Worded {
  readonly min?: number;
  readonly max?: number;
  /** Whether a message writes `1.5kB` and not `1536`. */
  readonly useByteString?: boolean;
}

function withUnit(size: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
  const power = Math.max(
    0,
    units.findLastIndex((_, index) => size >= 1024 ** index),
  );
  return `${Math.round((size / 1024 ** power) * 100) / 100}${units[power]}`;
}

function sizeRule(prefix: string, options: SizeOptions, measure: (file: File, context?: Context) => number): Rule {
  const { min = 0, max = Infinity } = options;
  const write = options.useByteString ? withUnit : String;
  const fail = serverWords(options);
  return (value, context) => {
    const file = value as File;
    const size = measure(file, context);
    const found = { min: options.min, max: options.max, size: write(size) };
    if (size < min) return fail(`${prefix}TooSmall`, file.name, { ...found, min: write(min) });
    return size > max ? fail(`${prefix}TooBig`, file.name, { ...found, max: write(max) }) : passed;
  };
}

export const makeZf1FileSize = (options: SizeOptions): Rule => sizeRule('fileSize', options, (file) => file.size);

/** ZF1 checks the sum after each file, so the first file alone must reach the minimum. */
export const makeZf1FilesSize = (options: SizeOptions): Rule =>
  sizeRule('fileFilesSize', options, (_, context) =>
    ((context?.files ?? []) as File[]).reduce((sum, file) => sum + file.size, 0),
  );

interface ExtensionOptions extends Worded {
  readonly extensions: readonly string[];
  /** Whether letter case matters. */
  readonly case?: boolean;
  readonly excludes?: boolean;
}

export function makeZf1FileExtension(options: ExtensionOptions): Rule {
  const { extensions, excludes = false } = options;
  const fold = (text: string): string => (options.case ? text : text.replace(/[A-Z]/g, (each) => each.toLowerCase()));
  const fail = serverWords(options);
  return (value) => {
    const { name } = value as File;
    // Of a name with no dot, ZF1 takes all but the first character.
    const ending = fold(name.slice(Math.max(name.lastIndexOf('.'), 0) + 1));
    const isListed = extensions.some((extension) => fold(extension) === ending);
    return isListed === excludes ? fail(`file${excludes ? 'Exclude' : ''}ExtensionFalse`, name) : passed;
  };
}

export const zf1FileSizeRule: RuleDefinition = {
  name: 'Zf1FileSize',
  options: ['min', 'max', 'useByteString'],
  make: makeZf1FileSize,
};
export const zf1FilesSizeRule: RuleDefinition = {
  name: 'Zf1FilesSize',
  options: ['min', 'max', 'useByteString'],
  make: makeZf1FilesSize,
};
export const zf1FileExtensionRule: RuleDefinition = {
  name: 'Zf1FileExtension',
  options: ['extensions', 'case', 'excludes'],
  make: makeZf1FileExtension,
};
