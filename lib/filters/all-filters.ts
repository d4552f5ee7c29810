import { listOption } from '../php/options.js';
import { forceUriScheme } from './addresses/force-uri-scheme.js';
import { baseName, dir, realPath } from './addresses/paths.js';
import { uriNormalize } from './addresses/uri-normalize.js';
import { callback } from './callback.js';
import { compressByName, decompressByName } from './compression/named-adapters.js';
import { dateTimeFormatter } from './dates/date-time-formatter.js';
import { dateSelect, dateTimeSelect, monthSelect } from './dates/selects.js';
import { decrypt } from './encryption/decrypt.js';
import { encrypt } from './encryption/encrypt.js';
import { everydayFilters } from './everyday-filters.js';
import { fileDecrypt, fileEncrypt, fileLowerCase, fileUpperCase } from './file/content.js';
import { fileRename, fileRenameUpload } from './file/rename.js';
import { filterChain } from './filter-chain.js';
import { findFilter } from './find-filter.js';
import { htmlEntities } from './html/html-entities.js';
import { stripTags } from './html/strip-tags.js';
import { knownOptions } from './known-options.js';
import { localizedToNormalized } from './locale/localized-to-normalized.js';
import { normalizedToLocalized } from './locale/normalized-to-localized.js';
import { numberFormat, numberParse } from './locale/numbers.js';
import { pregReplace } from './patterns/preg-replace.js';
import { stringPrefix, stringSuffix } from './text/affixes.js';
import { alnum, alpha } from './text/alphabetic.js';
import { upperCaseWords } from './text/upper-case-words.js';
import type { Filter, FilterTable } from './types.js';
import { dataUnitFormatter } from './values/data-unit-formatter.js';
import { allowList, denyList } from './values/lists.js';
import { type InflectorOptions, inflectorWithNames } from './words/inflector.js';
import * as words from './words/words.js';

/** A chain of `callbacks`, each `{ callback, priority }`, and then `filters`, each `{ name, options, priority }`. */
function chainFromSpec(options?: object): Filter {
  const given = knownOptions('FilterChain', options, 'callbacks', 'filters');
  const specs = (option: keyof typeof given) => listOption('FilterChain', option, given[option], []).map(Object);
  return filterChain([
    ...specs('callbacks').map(({ callback, priority }) => ({ filter: callback, priority })),
    ...specs('filters').map(({ name, options, priority }) => ({ filter: createFilter(name, options), priority })),
  ]);
}

/** Every filter, by its Laminas short name. */
export const allFilters: FilterTable = {
  ...everydayFilters,
  AllowList: allowList,
  Alnum: alnum,
  Alpha: alpha,
  BaseName: baseName,
  Blacklist: denyList,
  Callback: callback,
  Compress: compressByName,
  DataUnitFormatter: dataUnitFormatter,
  DateSelect: dateSelect,
  DateTimeFormatter: dateTimeFormatter,
  DateTimeSelect: dateTimeSelect,
  Decompress: decompressByName,
  Decrypt: decrypt,
  DenyList: denyList,
  Dir: dir,
  Encrypt: encrypt,
  FileDecrypt: fileDecrypt,
  FileEncrypt: fileEncrypt,
  FileLowerCase: fileLowerCase,
  FileRename: fileRename,
  FileRenameUpload: fileRenameUpload,
  FileUpperCase: fileUpperCase,
  FilterChain: chainFromSpec,
  ForceUriScheme: forceUriScheme,
  HtmlEntities: htmlEntities,
  Inflector: (options: InflectorOptions) => inflectorWithNames(options, createFilter),
  LocalizedToNormalized: localizedToNormalized,
  LowerCase: fileLowerCase,
  MonthSelect: monthSelect,
  NormalizedToLocalized: normalizedToLocalized,
  NumberFormat: numberFormat,
  NumberParse: numberParse,
  PregReplace: pregReplace,
  RealPath: realPath,
  Rename: fileRename,
  RenameUpload: fileRenameUpload,
  StringPrefix: stringPrefix,
  StringSuffix: stringSuffix,
  StripTags: stripTags,
  UpperCase: fileUpperCase,
  UpperCaseWords: upperCaseWords,
  UriNormalize: uriNormalize,
  Whitelist: allowList,
  WordCamelCaseToDash: words.wordCamelCaseToDash,
  WordCamelCaseToSeparator: words.wordCamelCaseToSeparator,
  WordCamelCaseToUnderscore: words.wordCamelCaseToUnderscore,
  WordDashToCamelCase: words.wordDashToCamelCase,
  WordDashToSeparator: words.wordDashToSeparator,
  WordDashToUnderscore: words.wordDashToUnderscore,
  WordSeparatorToCamelCase: words.wordSeparatorToCamelCase,
  WordSeparatorToDash: words.wordSeparatorToDash,
  WordSeparatorToSeparator: words.wordSeparatorToSeparator,
  WordUnderscoreToCamelCase: words.wordUnderscoreToCamelCase,
  WordUnderscoreToDash: words.wordUnderscoreToDash,
  WordUnderscoreToSeparator: words.wordUnderscoreToSeparator,
  WordUnderscoreToStudlyCase: words.wordUnderscoreToStudlyCase,
};

type AsyncName =
  'Compress' | 'Decompress' | `${'' | 'File'}${'En' | 'De'}crypt` | `${'' | 'File'}${'Lower' | 'Upper'}Case`;

/** The compiler knows a filter to be asynchronous by its exact short name. */
type Result<Name> = Name extends AsyncName ? Promise<unknown> : unknown;

/** Makes a filter from its Laminas name and options, to use more than once. This brings every filter along. */
export function createFilter<Name extends string>(
  name: Name,
  options?: object | null,
): (value: unknown) => Result<Name> {
  const found: Filter | undefined = typeof name === 'string' ? findFilter(allFilters, name, options) : undefined;
  if (found) return found as never;
  throw new TypeError(
    `There is no filter named "${name}". Use a Laminas name such as "StringTrim", or write the filter as a function.`,
  );
}

/** Filters one value, by a Laminas filter's name and options. This brings every filter along. */
export function filter<Name extends string>(name: Name, value: unknown, options?: object | null): Result<Name> {
  return createFilter(name, options)(value);
}
