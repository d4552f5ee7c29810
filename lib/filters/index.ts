export { type ForceUriSchemeOptions, forceUriScheme } from './addresses/force-uri-scheme.js';
export { baseName, dir, type RealPathOptions, realPath } from './addresses/paths.js';
export { type UriNormalizeOptions, uriNormalize } from './addresses/uri-normalize.js';
export { createFilter, filter } from './all-filters.js';
export type { CompressionAdapter } from './compression/adapter.js';
export type { ArchiveOptions } from './compression/archive-entry.js';
export { bz2 } from './compression/bz2.js';
export { type CompressOptions, compress } from './compression/compress.js';
export { type DecompressOptions, decompress } from './compression/decompress.js';
export { type GzOptions, gz } from './compression/gz.js';
export { type TarOptions, tar } from './compression/tar.js';
export { zip } from './compression/zip.js';
export { type DateTimeFormatterOptions, dateTimeFormatter } from './dates/date-time-formatter.js';
export { type DateSelectOptions, dateSelect, dateTimeSelect, monthSelect } from './dates/selects.js';
export { decrypt } from './encryption/decrypt.js';
export { encrypt } from './encryption/encrypt.js';
export type { DecryptOptions, EncryptOptions } from './encryption/secret-options.js';
export { fileDecrypt, fileEncrypt, fileLowerCase, fileUpperCase } from './file/content.js';
export { type FileRenameOptions, type FileRenameUploadOptions, fileRename, fileRenameUpload } from './file/rename.js';
export { type FilterLink, filterChain } from './filter-chain.js';
export { FilterError, type FilterErrorCode } from './filter-error.js';
export { type HtmlEntitiesOptions, htmlEntities } from './html/html-entities.js';
export { type StripTagsOptions, stripTags } from './html/strip-tags.js';
export type { LocalizedOptions } from './locale/localized-options.js';
export { localizedToNormalized, type NormalizedDate } from './locale/localized-to-normalized.js';
export { normalizedToLocalized } from './locale/normalized-to-localized.js';
export type { NumberOptions } from './locale/number-style.js';
export { numberFormat, numberParse } from './locale/numbers.js';
export { type PregReplaceOptions, pregReplace } from './patterns/preg-replace.js';
export { stringPrefix, stringSuffix } from './text/affixes.js';
export { type AlphabeticOptions, alnum, alpha } from './text/alphabetic.js';
export { digits } from './text/digits.js';
export type { EncodingOptions } from './text/encoding.js';
export { stringToLower, stringToUpper } from './text/letter-case.js';
export { type StringTrimOptions, stringTrim } from './text/string-trim.js';
export { stripNewlines } from './text/strip-newlines.js';
export { upperCaseWords } from './text/upper-case-words.js';
export type { AsyncConversion, Conversion, Filter, TextFilter } from './types.js';
export { type BooleanOptions, boolean } from './values/boolean.js';
export { type CallbackOptions, callback } from './values/callback.js';
export { type DataUnitFormatterOptions, dataUnitFormatter } from './values/data-unit-formatter.js';
export { allowList, denyList, type ListOptions } from './values/lists.js';
export { type ToNullOptions, toNull } from './values/to-null.js';
export { toFloat, toInt } from './values/to-number.js';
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
