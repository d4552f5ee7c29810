export { type IsCountableOptions, isArray, isCountable } from './arrays.js';
export { type BetweenOptions, between } from './between.js';
export { businessIdentifierCode } from './business-identifier-code.js';
export { type CallbackOptions, callback } from './callback.js';
export { type CreditCardOptions, creditCard } from './credit-card.js';
export { type DateOptions, date } from './date.js';
export { type DateComparisonOptions, dateComparison } from './date-comparison.js';
export { type DateStepOptions, dateStep } from './date-step.js';
export { digits } from './digits.js';
export { type EmailAddressOptions, emailAddress } from './email-address.js';
export { type ExplodeOptions, explode } from './explode.js';
export { type FileCountOptions, fileCount } from './file/count.js';
export { type ExtensionOptions, excludeExtension, fileExtension } from './file/extension.js';
export { type ImageSizeOptions, imageSize } from './file/image-size.js';
export { excludeMimeType, isImage, type MimeTypeOptions, mimeType } from './file/mime-type.js';
export { type FileSizeOptions, fileSize, filesSize } from './file/size.js';
export { uploadFile } from './file/upload-file.js';
export { gpsPoint } from './gps-point.js';
export { type GreaterThanOptions, greaterThan } from './greater-than.js';
export { hex } from './hex.js';
export { type HostnameOptions, hostname } from './hostname.js';
export { type IbanOptions, iban } from './iban.js';
export { type IdenticalOptions, identical } from './identical.js';
export { type InArrayOptions, inArray } from './in-array.js';
export { type IpOptions, ip } from './ip.js';
export { type IsJsonStringOptions, isJsonString } from './is-json-string.js';
export { type IsbnOptions, isbn } from './isbn.js';
export { type LessThanOptions, lessThan } from './less-than.js';
export { alnum, alpha, type LettersOptions } from './letters.js';
export { type IsFloatOptions, type IsIntOptions, isFloat, isInt } from './locale-numbers.js';
export { type NotEmptyOptions, notEmpty } from './not-empty.js';
export { type NumberComparisonOptions, numberComparison } from './number-comparison.js';
export { type RegexOptions, regex } from './regex.js';
export { type StepOptions, step } from './step.js';
export { type StringLengthOptions, stringLength } from './string-length.js';
export { type TimezoneOptions, timezone } from './timezone.js';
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
export { type UriOptions, uri } from './uri.js';
export { uuid } from './uuid.js';
export { createValidator, validate } from './validate.js';
export { type ValidatorLink, validatorChain } from './validator-chain.js';
