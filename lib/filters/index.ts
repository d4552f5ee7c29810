export { stringPrefix, stringSuffix } from './affixes.js';
export { createFilter, filter } from './all-filters.js';
export { type AlphabeticOptions, alnum, alpha } from './alphabetic.js';
export { type BooleanOptions, boolean } from './boolean.js';
export { type CallbackOptions, callback } from './callback.js';
export type { CompressionAdapter } from './compression/adapter.js';
export type { ArchiveOptions } from './compression/archive-entry.js';
export { bz2 } from './compression/bz2.js';
export { type CompressOptions, compress } from './compression/compress.js';
export { type DecompressOptions, decompress } from './compression/decompress.js';
export { type GzOptions, gz } from './compression/gz.js';
export { type TarOptions, tar } from './compression/tar.js';
export { zip } from './compression/zip.js';
export { digits } from './digits.js';
export type { EncodingOptions } from './encoding.js';
export { decrypt } from './encryption/decrypt.js';
export { encrypt } from './encryption/encrypt.js';
export type { DecryptOptions, EncryptOptions } from './encryption/secret-options.js';
export { fileDecrypt, fileEncrypt, fileLowerCase, fileUpperCase } from './file/content.js';
export { type FileRenameOptions, type FileRenameUploadOptions, fileRename, fileRenameUpload } from './file/rename.js';
export { type FilterLink, filterChain } from './filter-chain.js';
export { FilterError, type FilterErrorCode } from './filter-error.js';
export { type HtmlEntitiesOptions, htmlEntities } from './html-entities.js';
export { type InflectorOptions, inflector } from './inflector.js';
export { stringToLower, stringToUpper } from './letter-case.js';
export { allowList, denyList, type ListOptions } from './lists.js';
export type { LocalizedOptions } from './locale/localized-options.js';
export { localizedToNormalized, type NormalizedDate } from './locale/localized-to-normalized.js';
export { normalizedToLocalized } from './locale/normalized-to-localized.js';
export type { NumberOptions } from './locale/number-style.js';
export { numberFormat, numberParse } from './locale/numbers.js';
export { baseName, dir, type RealPathOptions, realPath } from './paths.js';
export { type PregReplaceOptions, pregReplace } from './preg-replace.js';
export { type StringTrimOptions, stringTrim } from './string-trim.js';
export { stripNewlines } from './strip-newlines.js';
export { type StripTagsOptions, stripTags } from './strip-tags.js';
export { type ToNullOptions, toNull } from './to-null.js';
export { toFloat, toInt } from './to-number.js';
export type { AsyncConversion, Conversion, Filter, TextFilter } from './types.js';
export { upperCaseWords } from './upper-case-words.js';
export { type UriNormalizeOptions, uriNormalize } from './uri-normalize.js';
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
} from './words.js';
