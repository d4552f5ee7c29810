// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import type { RuleDefinition } from '../rules/definition.js';
import { forceUriSchemeRule } from './addresses/force-uri-scheme.js';
import { baseNameRule, dirRule, realPathRule } from './addresses/paths.js';
import { uriNormalizeRule } from './addresses/uri-normalize.js';
import { compressRule, decompressRule } from './compression/named-adapters.js';
import { dateTimeFormatterRule } from './dates/date-time-formatter.js';
import { dateSelectRule, dateTimeSelectRule, monthSelectRule } from './dates/selects.js';
import { decryptRule, encryptRule } from './encryption/encrypt.js';
import { fileDecryptRule, fileEncryptRule, fileLowerCaseRule, fileUpperCaseRule } from './file/content.js';
import { fileRenameRule, fileRenameUploadRule } from './file/rename.js';
import { filterChainRule } from './filter-chain.js';
import { htmlEntitiesRule } from './html/html-entities.js';
import { stripTagsRule } from './html/strip-tags.js';
import { localizedToNormalizedRule, normalizedToLocalizedRule } from './locale/localized.js';
import { numberFormatRule, numberParseRule } from './locale/numbers.js';
import { alnumRule, alphaRule, digitsRule, stringPrefixRule, stringSuffixRule, stripNewlinesRule } from './text/characters.js';
import { stringToLowerRule, stringToUpperRule } from './text/letter-case.js';
import { pregReplaceRule } from './text/preg-replace.js';
import { stringTrimRule } from './text/string-trim.js';
import { upperCaseWordsRule } from './text/upper-case-words.js';
import { callbackRule } from './values/callback.js';
import { booleanRule, toFloatRule, toIntRule, toNullRule } from './values/conversions.js';
import { dataUnitFormatterRule } from './values/data-unit-formatter.js';
import { allowListRule, denyListRule } from './values/lists.js';
import { inflectorRule } from './words/inflector.js';
import { wordCamelCaseToDashRule, wordCamelCaseToSeparatorRule, wordCamelCaseToUnderscoreRule, wordDashToCamelCaseRule, wordDashToSeparatorRule, wordDashToUnderscoreRule, wordSeparatorToCamelCaseRule, wordSeparatorToDashRule, wordSeparatorToSeparatorRule, wordUnderscoreToCamelCaseRule, wordUnderscoreToDashRule, wordUnderscoreToSeparatorRule, wordUnderscoreToStudlyCaseRule } from './words/words.js';

export const filterDefinitions: Readonly<Record<string, RuleDefinition>> = {
  StringTrim: stringTrimRule,
  Digits: digitsRule,
  StripNewlines: stripNewlinesRule,
  StringToLower: stringToLowerRule,
  StringToUpper: stringToUpperRule,
  Alnum: alnumRule,
  Alpha: alphaRule,
  StringPrefix: stringPrefixRule,
  StringSuffix: stringSuffixRule,
  UpperCaseWords: upperCaseWordsRule,
  PregReplace: pregReplaceRule,
  HtmlEntities: htmlEntitiesRule,
  StripTags: stripTagsRule,
  Boolean: booleanRule,
  ToFloat: toFloatRule,
  ToInt: toIntRule,
  Int: toIntRule,
  ToNull: toNullRule,
  Null: toNullRule,
  AllowList: allowListRule,
  Whitelist: allowListRule,
  DenyList: denyListRule,
  Blacklist: denyListRule,
  Callback: callbackRule,
  DataUnitFormatter: dataUnitFormatterRule,
  FilterChain: filterChainRule,
  DateSelect: dateSelectRule,
  DateTimeSelect: dateTimeSelectRule,
  MonthSelect: monthSelectRule,
  DateTimeFormatter: dateTimeFormatterRule,
  NumberFormat: numberFormatRule,
  NumberParse: numberParseRule,
  LocalizedToNormalized: localizedToNormalizedRule,
  NormalizedToLocalized: normalizedToLocalizedRule,
  BaseName: baseNameRule,
  Dir: dirRule,
  RealPath: realPathRule,
  ForceUriScheme: forceUriSchemeRule,
  UriNormalize: uriNormalizeRule,
  Inflector: inflectorRule,
  WordCamelCaseToDash: wordCamelCaseToDashRule,
  WordCamelCaseToSeparator: wordCamelCaseToSeparatorRule,
  WordCamelCaseToUnderscore: wordCamelCaseToUnderscoreRule,
  WordDashToCamelCase: wordDashToCamelCaseRule,
  WordDashToSeparator: wordDashToSeparatorRule,
  WordDashToUnderscore: wordDashToUnderscoreRule,
  WordSeparatorToCamelCase: wordSeparatorToCamelCaseRule,
  WordSeparatorToDash: wordSeparatorToDashRule,
  WordSeparatorToSeparator: wordSeparatorToSeparatorRule,
  WordUnderscoreToCamelCase: wordUnderscoreToCamelCaseRule,
  WordUnderscoreToDash: wordUnderscoreToDashRule,
  WordUnderscoreToSeparator: wordUnderscoreToSeparatorRule,
  WordUnderscoreToStudlyCase: wordUnderscoreToStudlyCaseRule,
  FileRename: fileRenameRule,
  Rename: fileRenameRule,
  FileRenameUpload: fileRenameUploadRule,
  RenameUpload: fileRenameUploadRule,
  FileLowerCase: fileLowerCaseRule,
  LowerCase: fileLowerCaseRule,
  FileUpperCase: fileUpperCaseRule,
  UpperCase: fileUpperCaseRule,
  FileEncrypt: fileEncryptRule,
  FileDecrypt: fileDecryptRule,
  Encrypt: encryptRule,
  Decrypt: decryptRule,
  Compress: compressRule,
  Decompress: decompressRule,
};
