export { type ForceUriSchemeOptions, forceUriScheme } from './addresses/force-uri-scheme.js';
export { baseName, dir, type RealPathOptions, realPath } from './addresses/paths.js';
export { type UriNormalizeOptions, uriNormalize } from './addresses/uri-normalize.js';
export { createFilter, filter } from './all-filters.js';
export type { ArchiveOptions, CompressionAdapter } from './compression/adapter.js';
export { bz2 } from './compression/bz2.js';
export { type CompressOptions, compress, type DecompressOptions, decompress } from './compression/compress.js';
export { type GzOptions, gz } from './compression/gz.js';
export { type TarOptions, tar } from './compression/tar.js';
export { zip } from './compression/zip.js';
export { type DateTimeFormatterOptions, dateTimeFormatter } from './dates/date-time-formatter.js';
export { type DateSelectOptions, dateSelect, dateTimeSelect, monthSelect } from './dates/selects.js';
export { decrypt, encrypt } from './encryption/encrypt.js';
export type { DecryptOptions, EncryptOptions } from './encryption/secret-options.js';
export { fileDecrypt, fileEncrypt, fileLowerCase, fileUpperCase } from './file/content.js';
export { type FileRenameOptions, type FileRenameUploadOptions, fileRename, fileRenameUpload } from './file/rename.js';
export { type FilterLink, filterChain } from './filter-chain.js';
export { FilterError, type FilterErrorCode } from './filter-error.js';
export { type HtmlEntitiesOptions, htmlEntities } from './html/html-entities.js';
export { type StripTagsOptions, stripTags } from './html/strip-tags.js';
export type { LocalizedOptions } from './locale/localized.js';
export { localizedToNormalized, type NormalizedDate, normalizedToLocalized } from './locale/localized.js';
export type { NumberOptions } from './locale/number-style.js';
export { numberFormat, numberParse } from './locale/numbers.js';
export {
  type AlphabeticOptions,
  alnum,
  alpha,
  digits,
  stringPrefix,
  stringSuffix,
  stripNewlines,
} from './text/characters.js';
export type { EncodingOptions } from './text/letter-case.js';
export { stringToLower, stringToUpper } from './text/letter-case.js';
export { type PregReplaceOptions, pregReplace } from './text/preg-replace.js';
export { type StringTrimOptions, stringTrim } from './text/string-trim.js';
export { upperCaseWords } from './text/upper-case-words.js';
export type { AsyncConversion, Conversion, Filter, TextFilter } from './types.js';
export { type CallbackOptions, callback } from './values/callback.js';
export { type BooleanOptions, boolean, type ToNullOptions, toFloat, toInt, toNull } from './values/conversions.js';
export { type DataUnitFormatterOptions, dataUnitFormatter } from './values/data-unit-formatter.js';
export { allowList, denyList, type ListOptions } from './values/lists.js';
export { type InflectorOptions, inflector } from './words/inflector.js';
export {
  type SeparatorOptions,
  type SeparatorToSeparatorOptions,
  wordCamelCaseToDash,
  wordCamelCaseToSeparator,
  wordCamelCaseToUnderscore,
  wordDashToCamelCase,
  wordDashToSeparator,
  wordDashToUnderscore,
  wordSeparatorToCamelCase,
  wordSeparatorToDash,
  wordSeparatorToSeparator,
  wordUnderscoreToCamelCase,
  wordUnderscoreToDash,
  wordUnderscoreToSeparator,
  wordUnderscoreToStudlyCase,
} from './words/words.js';
