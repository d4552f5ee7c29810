export { type BetweenOptions, between } from './comparison/between.js';
export { type GreaterThanOptions, greaterThan } from './comparison/greater-than.js';
export { type IdenticalOptions, identical } from './comparison/identical.js';
export { type InArrayOptions, inArray } from './comparison/in-array.js';
export { type LessThanOptions, lessThan } from './comparison/less-than.js';
export { type NumberComparisonOptions, numberComparison } from './comparison/number-comparison.js';
export { type StepOptions, step } from './comparison/step.js';
export { type DateOptions, date } from './dates/date.js';
export { type DateComparisonOptions, dateComparison } from './dates/date-comparison.js';
export { type DateStepOptions, dateStep } from './dates/date-step.js';
export { type TimezoneOptions, timezone } from './dates/timezone.js';
export { type FileCountOptions, fileCount } from './file/count.js';
export { type ExtensionOptions, excludeExtension, fileExtension } from './file/extension.js';
export { type ImageSizeOptions, imageSize } from './file/image-size.js';
export { excludeMimeType, isImage, type MimeTypeOptions, mimeType } from './file/mime-type.js';
export { type FileSizeOptions, fileSize, filesSize } from './file/size.js';
export { uploadFile } from './file/upload-file.js';
export { businessIdentifierCode } from './identifiers/business-identifier-code.js';
export { type CreditCardOptions, creditCard } from './identifiers/credit-card.js';
export { gpsPoint } from './identifiers/gps-point.js';
export { type IbanOptions, iban } from './identifiers/iban.js';
export { type IsbnOptions, isbn } from './identifiers/isbn.js';
export { uuid } from './identifiers/uuid.js';
export { type EmailAddressOptions, emailAddress } from './internet/email-address.js';
export { type HostnameOptions, hostname } from './internet/hostname.js';
export { type IpOptions, ip } from './internet/ip.js';
export { type UriOptions, uri } from './internet/uri.js';
export { type IsFloatOptions, type IsIntOptions, isFloat, isInt } from './locale/locale-numbers.js';
export { type IsCountableOptions, isArray, isCountable } from './structure/arrays.js';
export { type CallbackOptions, callback } from './structure/callback.js';
export { type ExplodeOptions, explode } from './structure/explode.js';
export { type ValidatorLink, validatorChain } from './structure/validator-chain.js';
export { digits } from './text/digits.js';
export { hex } from './text/hex.js';
export { type IsJsonStringOptions, isJsonString } from './text/is-json-string.js';
export { alnum, alpha, type LettersOptions } from './text/letters.js';
export { type NotEmptyOptions, notEmpty } from './text/not-empty.js';
export { type RegexOptions, regex } from './text/regex.js';
export { type StringLengthOptions, stringLength } from './text/string-length.js';
export type {
  AsyncValidator,
  Context,
  Issue,
  Issues,
  MessageOptions,
  Rule,
  Translator,
  Validator,
  Verdict,
} from './types.js';
export { createValidator, validate } from './validate.js';
