// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import type { RuleDefinition } from '../rules/definition.js';
import { betweenRule } from './comparison/between.js';
import { bitwiseRule } from './comparison/bitwise.js';
import { greaterThanRule } from './comparison/greater-than.js';
import { identicalRule } from './comparison/identical.js';
import { inArrayRule } from './comparison/in-array.js';
import { lessThanRule } from './comparison/less-than.js';
import { numberComparisonRule } from './comparison/number-comparison.js';
import { stepRule } from './comparison/step.js';
import { dateComparisonRule } from './dates/date-comparison.js';
import { dateStepRule } from './dates/date-step.js';
import { dateRule } from './dates/date.js';
import { timezoneRule } from './dates/timezone.js';
import { fileCountRule } from './file/count.js';
import { excludeExtensionRule, fileExtensionRule } from './file/extension.js';
import { crc32Rule, hashRule, md5Rule, sha1Rule } from './file/hash.js';
import { imageSizeRule } from './file/image-size.js';
import { excludeMimeTypeRule, isCompressedRule, isImageRule, mimeTypeRule } from './file/mime-type.js';
import { fileSizeRule, filesSizeRule } from './file/size.js';
import { uploadFileRule } from './file/upload-file.js';
import { wordCountRule } from './file/word-count.js';
import { barcodeRule } from './identifiers/barcode/barcode.js';
import { businessIdentifierCodeRule } from './identifiers/business-identifier-code.js';
import { creditCardRule } from './identifiers/credit-card.js';
import { gpsPointRule } from './identifiers/gps-point.js';
import { ibanRule } from './identifiers/iban.js';
import { isbnRule } from './identifiers/isbn.js';
import { uuidRule } from './identifiers/uuid.js';
import { emailAddressRule } from './internet/email-address.js';
import { hostnameRule } from './internet/hostname.js';
import { ipRule } from './internet/ip.js';
import { sitemapChangefreqRule, sitemapLastmodRule, sitemapLocRule, sitemapPriorityRule } from './internet/sitemap.js';
import { uriRule } from './internet/uri.js';
import { countryCodeRule } from './locale/country-code.js';
import { isFloatRule, isIntRule } from './locale/locale-numbers.js';
import { phoneNumberRule } from './locale/phone-number.js';
import { postCodeRule } from './locale/post-code.js';
import { isArrayRule, isCountableRule } from './structure/arrays.js';
import { callbackRule } from './structure/callback.js';
import { explodeRule } from './structure/explode.js';
import { isInstanceOfRule } from './structure/is-instance-of.js';
import { validatorChainRule } from './structure/validator-chain.js';
import { digitsRule } from './text/digits.js';
import { hexRule } from './text/hex.js';
import { isJsonStringRule } from './text/is-json-string.js';
import { alnumRule, alphaRule } from './text/letters.js';
import { notEmptyRule } from './text/not-empty.js';
import { regexRule } from './text/regex.js';
import { stringLengthRule } from './text/string-length.js';

export const validatorDefinitions: Readonly<Record<string, RuleDefinition>> = {
  NotEmpty: notEmptyRule,
  StringLength: stringLengthRule,
  Regex: regexRule,
  Digits: digitsRule,
  Alnum: alnumRule,
  Alpha: alphaRule,
  Hex: hexRule,
  IsJsonString: isJsonStringRule,
  Identical: identicalRule,
  GreaterThan: greaterThanRule,
  LessThan: lessThanRule,
  Step: stepRule,
  InArray: inArrayRule,
  Between: betweenRule,
  NumberComparison: numberComparisonRule,
  Bitwise: bitwiseRule,
  Date: dateRule,
  DateStep: dateStepRule,
  DateComparison: dateComparisonRule,
  Timezone: timezoneRule,
  EmailAddress: emailAddressRule,
  Hostname: hostnameRule,
  Ip: ipRule,
  Uri: uriRule,
  SitemapChangefreq: sitemapChangefreqRule,
  SitemapLastmod: sitemapLastmodRule,
  SitemapLoc: sitemapLocRule,
  SitemapPriority: sitemapPriorityRule,
  Barcode: barcodeRule,
  BusinessIdentifierCode: businessIdentifierCodeRule,
  BIC: businessIdentifierCodeRule,
  CreditCard: creditCardRule,
  Iban: ibanRule,
  GpsPoint: gpsPointRule,
  Isbn: isbnRule,
  Uuid: uuidRule,
  IsInt: isIntRule,
  Int: isIntRule,
  IsFloat: isFloatRule,
  Float: isFloatRule,
  IsFloatIsFloat: isFloatRule,
  CountryCode: countryCodeRule,
  PhoneNumber: phoneNumberRule,
  PostCode: postCodeRule,
  Explode: explodeRule,
  Callback: callbackRule,
  IsArray: isArrayRule,
  IsCountable: isCountableRule,
  IsInstanceOf: isInstanceOfRule,
  ValidatorChain: validatorChainRule,
  UploadFile: uploadFileRule,
  FileUploadFile: uploadFileRule,
  FileCount: fileCountRule,
  Count: fileCountRule,
  FileSize: fileSizeRule,
  Size: fileSizeRule,
  FilesSize: filesSizeRule,
  FileFilesSize: filesSizeRule,
  FileExtension: fileExtensionRule,
  Extension: fileExtensionRule,
  ExcludeExtension: excludeExtensionRule,
  FileExcludeExtension: excludeExtensionRule,
  MimeType: mimeTypeRule,
  FileMimeType: mimeTypeRule,
  ExcludeMimeType: excludeMimeTypeRule,
  FileExcludeMimeType: excludeMimeTypeRule,
  IsImage: isImageRule,
  FileIsImage: isImageRule,
  IsCompressed: isCompressedRule,
  FileIsCompressed: isCompressedRule,
  ImageSize: imageSizeRule,
  FileImageSize: imageSizeRule,
  WordCount: wordCountRule,
  FileWordCount: wordCountRule,
  Hash: hashRule,
  FileHash: hashRule,
  Crc32: crc32Rule,
  FileCrc32: crc32Rule,
  Md5: md5Rule,
  FileMd5: md5Rule,
  Sha1: sha1Rule,
  FileSha1: sha1Rule,
  Csrf: { name: 'Csrf' },
  DateTime: { name: 'DateTime' },
  DbNoRecordExists: { name: 'DbNoRecordExists' },
  DbRecordExists: { name: 'DbRecordExists' },
  FileExists: { name: 'FileExists' },
  FileNotExists: { name: 'FileNotExists' },
  FileUpload: { name: 'FileUpload' },
  HostWithPublicIPv4Address: { name: 'HostWithPublicIPv4Address' },
  UndisclosedPassword: { name: 'UndisclosedPassword' },
};
