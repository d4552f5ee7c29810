// Every function that a validator's recipe can refer to, for code that writes recipes out.
export { makeBetween } from './comparison/between.js';
export { makeBitwise } from './comparison/bitwise.js';
export { makeGreaterThan } from './comparison/greater-than.js';
export { makeIdentical } from './comparison/identical.js';
export { makeInArray } from './comparison/in-array.js';
export { makeLessThan } from './comparison/less-than.js';
export { makeNumberComparison } from './comparison/number-comparison.js';
export { makeStep } from './comparison/step.js';
export { isWrittenExactly, makeDate } from './dates/date.js';
export { makeDateComparison } from './dates/date-comparison.js';
export { makeDateStep } from './dates/date-step.js';
export { makeTimezone } from './dates/timezone.js';
export { makeFileCount } from './file/count.js';
export { makeExcludeExtension, makeFileExtension } from './file/extension.js';
export { matchesHash } from './file/hash.js';
export {
  crc32bHasher,
  crc32Hasher,
  md5Hasher,
  sha1Hasher,
  sha224Hasher,
  sha256Hasher,
  sha384Hasher,
  sha512Hasher,
} from './file/hashers.js';
export { makeImageSize } from './file/image-size.js';
export { makeExcludeMimeType, makeIsCompressed, makeIsImage, makeMimeType } from './file/mime-type.js';
export { makeFileSize, makeFilesSize } from './file/size.js';
export { makeUploadFile } from './file/upload-file.js';
export { makeWordCount } from './file/word-count.js';
export { makeBarcode } from './identifiers/barcode/barcode.js';
export { makeBusinessIdentifierCode } from './identifiers/business-identifier-code.js';
export { makeCreditCard } from './identifiers/credit-card.js';
export { makeGpsPoint } from './identifiers/gps-point.js';
export { makeIban } from './identifiers/iban.js';
export { makeIsbn } from './identifiers/isbn.js';
export { makeUuid } from './identifiers/uuid.js';
export { makeEmailAddress } from './internet/email-address.js';
export { makeHostname } from './internet/hostname.js';
export { makeIp } from './internet/ip.js';
export { makeSitemapChangefreq, makeSitemapLastmod, makeSitemapLoc, makeSitemapPriority } from './internet/sitemap.js';
export { makeUri } from './internet/uri.js';
export { makeCountryCode } from './locale/country-code.js';
export { makeIsFloat, makeIsInt } from './locale/locale-numbers.js';
export { matchesPhoneNumber } from './locale/phone-number.js';
export { matchesPostCode } from './locale/post-code.js';
export { acceptsAll } from './nested-rule.js';
export { fillLikeLaminas } from './server-messages.js';
export { makeIsArray, makeIsCountable } from './structure/arrays.js';
export { makeCallback } from './structure/callback.js';
export { makeExplode } from './structure/explode.js';
export { makeIsInstanceOf } from './structure/is-instance-of.js';
export { makeValidatorChain } from './structure/validator-chain.js';
export { makeDigits } from './text/digits.js';
export { makeHex } from './text/hex.js';
export { makeIsJsonString } from './text/is-json-string.js';
export { makeAlnum, makeAlpha } from './text/letters.js';
export { matchesRegExp } from './text/matches-reg-exp.js';
export { makeNotEmpty } from './text/not-empty.js';
export { makeStringLength } from './text/string-length.js';
