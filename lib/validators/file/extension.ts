import { booleanOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { misjudged, overlooked } from '../oversights.js';
import { passed, type ReporterOptions, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { isChosenFile, noFile } from './is-file.js';
import { namesOption } from './names-option.js';

const allowDefaults = {
  fileExtensionFalse: 'Choose a file with one of these endings: %extension%.',
  fileExtensionNotFound: noFile,
};

const excludeDefaults = {
  fileExcludeExtensionFalse: 'Choose a file with none of these endings: %extension%.',
  fileExcludeExtensionNotFound: noFile,
};

/** Options of {@link fileExtension} and {@link excludeExtension}. Messages may name `%extension%`. */
export interface ExtensionOptions<Code extends string = string> extends MessageOptions<Code> {
  /** Endings without their dot: `['png', 'jpg']` or `'png,jpg'`. */
  extension: string | readonly string[];
  /** Makes letter case matter. */
  case?: boolean;
  /** Also validates a string, as a file's name. */
  allowNonExistentFile?: boolean;
}

function extensionRule<Prefix extends 'fileExtension' | 'fileExcludeExtension'>(
  prefix: Prefix,
  defaults: Record<`${Prefix}False` | `${Prefix}NotFound`, string>,
  options: ExtensionOptions & ReporterOptions,
): Validator {
  const wanted = prefix === 'fileExtension';
  const rule = wanted ? 'FileExtension' : 'ExcludeExtension';
  const endings = namesOption(rule, 'extension', options);
  const fold = booleanOption(rule, 'case', options.case) ? String : (text: string) => text.toLowerCase();
  const takesNames = booleanOption(rule, 'allowNonExistentFile', options.allowNonExistentFile);
  const listed = new Set(endings.map(fold));
  const fail = reporter(defaults, options, { extension: endings.join(', ') });
  return defineValidator((value) => {
    const name = isChosenFile(value) ? (value.name ?? '') : takesNames && value;
    if (typeof name !== 'string') return fail(`${prefix}NotFound`, value);
    const dot = name.lastIndexOf('.');
    // In a name with no dot, Laminas takes all but the first letter for the ending.
    const isListed = listed.has(fold(name.slice(Math.max(dot, 0) + 1)));
    if (isListed && dot < 0) return (wanted ? overlooked : misjudged)(options, fail)(`${prefix}False`, name);
    return isListed === wanted ? passed : fail(`${prefix}False`, name);
  });
}

export function makeFileExtension(options: ExtensionOptions<keyof typeof allowDefaults>): Validator {
  return extensionRule('fileExtension', allowDefaults, options);
}

export const fileExtensionRule: RuleDefinition = {
  name: 'FileExtension',
  make: makeFileExtension,
  options: ['extension', 'case', 'allowNonExistentFile', '0'],
  onlySpelled: ['extension'],
};

/** Accepts a file whose name ends, after its last dot, in one of the endings. */
export function fileExtension(options: ExtensionOptions<keyof typeof allowDefaults>): Validator {
  return makeFileExtension(checkedOptions(fileExtensionRule, options));
}

export function makeExcludeExtension(options: ExtensionOptions<keyof typeof excludeDefaults>): Validator {
  return extensionRule('fileExcludeExtension', excludeDefaults, options);
}

export const excludeExtensionRule: RuleDefinition = {
  name: 'ExcludeExtension',
  make: makeExcludeExtension,
  options: ['extension', 'case', 'allowNonExistentFile', '0'],
  onlySpelled: ['extension'],
};

/** Refuses a file whose name ends, after its last dot, in one of the endings. */
export function excludeExtension(options: ExtensionOptions<keyof typeof excludeDefaults>): Validator {
  return makeExcludeExtension(checkedOptions(excludeExtensionRule, options));
}
