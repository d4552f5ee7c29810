import { betweenRule } from './comparison/between.js';
import { bitwiseRule } from './comparison/bitwise.js';
import { greaterThanRule } from './comparison/greater-than.js';
import { identicalRule } from './comparison/identical.js';
import { inArrayRule } from './comparison/in-array.js';
import { lessThanRule } from './comparison/less-than.js';
import { numberComparisonRule } from './comparison/number-comparison.js';
import { stepRule } from './comparison/step.js';
import { dateRule } from './dates/date.js';
import { dateComparisonRule } from './dates/date-comparison.js';
import { dateStepRule } from './dates/date-step.js';
import { timezoneRule } from './dates/timezone.js';
import { fileCountRule } from './file/count.js';
import { excludeExtensionRule, fileExtensionRule } from './file/extension.js';
import { crc32Rule, hashRule, md5Rule, sha1Rule } from './file/hash.js';
import { imageSizeRule } from './file/image-size.js';
import { excludeMimeTypeRule, isCompressedRule, isImageRule, mimeTypeRule } from './file/mime-type.js';
import { fileSizeRule, filesSizeRule } from './file/size.js';
import { uploadFileRule } from './file/upload-file.js';
import { wordCountRule } from './file/word-count.js';
import { toFactory } from './find-validator.js';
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
import { withServerMessages } from './server-messages.js';
import { serverRuleNames } from './server-rules.js';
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
import type { RuleDefinition, ValidatorTable } from './types.js';

/** Each goes by its name with `File` before it, as in Laminas, and by the name alone. */
const fileRules = {
  Count: fileCountRule,
  Crc32: crc32Rule,
  ExcludeExtension: excludeExtensionRule,
  ExcludeMimeType: excludeMimeTypeRule,
  Extension: fileExtensionRule,
  FilesSize: filesSizeRule,
  Hash: hashRule,
  ImageSize: imageSizeRule,
  IsCompressed: isCompressedRule,
  IsImage: isImageRule,
  Md5: md5Rule,
  MimeType: mimeTypeRule,
  Sha1: sha1Rule,
  Size: fileSizeRule,
  UploadFile: uploadFileRule,
  WordCount: wordCountRule,
};

const otherRules = {
  Alnum: alnumRule,
  Alpha: alphaRule,
  Barcode: barcodeRule,
  Between: betweenRule,
  BIC: businessIdentifierCodeRule,
  Bitwise: bitwiseRule,
  BusinessIdentifierCode: businessIdentifierCodeRule,
  Callback: callbackRule,
  CountryCode: countryCodeRule,
  CreditCard: creditCardRule,
  Date: dateRule,
  DateComparison: dateComparisonRule,
  DateStep: dateStepRule,
  Digits: digitsRule,
  EmailAddress: emailAddressRule,
  Explode: explodeRule,
  Float: isFloatRule,
  GpsPoint: gpsPointRule,
  GreaterThan: greaterThanRule,
  Hex: hexRule,
  Hostname: hostnameRule,
  Iban: ibanRule,
  Identical: identicalRule,
  InArray: inArrayRule,
  Int: isIntRule,
  Ip: ipRule,
  IsArray: isArrayRule,
  Isbn: isbnRule,
  IsCountable: isCountableRule,
  IsFloat: isFloatRule,
  // laminas-i18n has this slip among its aliases.
  IsFloatIsFloat: isFloatRule,
  IsInstanceOf: isInstanceOfRule,
  IsInt: isIntRule,
  IsJsonString: isJsonStringRule,
  LessThan: lessThanRule,
  NotEmpty: notEmptyRule,
  NumberComparison: numberComparisonRule,
  PhoneNumber: phoneNumberRule,
  PostCode: postCodeRule,
  Regex: regexRule,
  SitemapChangefreq: sitemapChangefreqRule,
  SitemapLastmod: sitemapLastmodRule,
  SitemapLoc: sitemapLocRule,
  SitemapPriority: sitemapPriorityRule,
  Step: stepRule,
  StringLength: stringLengthRule,
  Timezone: timezoneRule,
  Uri: uriRule,
  Uuid: uuidRule,
  ValidatorChain: validatorChainRule,
};

function everyValidator(): ValidatorTable {
  const factories = new Map<RuleDefinition, ValidatorTable[string]>();
  const named: [name: string, definition: RuleDefinition][] = [
    ...Object.entries(otherRules),
    ...Object.entries(fileRules),
    ...Object.entries(fileRules).map(([name, rule]): [string, RuleDefinition] => [`File${name}`, rule]),
    ...serverRuleNames.map((name): [string, RuleDefinition] => [name, { name }]),
  ];
  // A rule's aliases share one factory.
  for (const [, definition] of named) factories.set(definition, toFactory(withServerMessages(definition)));
  return Object.fromEntries(named.map(([name, definition]) => [name, factories.get(definition)])) as ValidatorTable;
}

/** Every validator by its Laminas name. It is marked pure so that bundlers drop it where it goes unused. */
export const allValidators: ValidatorTable = /* @__PURE__ */ everyValidator();
