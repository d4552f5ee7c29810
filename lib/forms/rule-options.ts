// The options of each rule by its Laminas name. Editors complete from them, and the JSON Schema is built from them.

import type { ForceUriSchemeOptions } from '../filters/addresses/force-uri-scheme.js';
import type { DateTimeFormatterOptions } from '../filters/dates/date-time-formatter.js';
import type { DateSelectOptions } from '../filters/dates/selects.js';
import type * as filters from '../filters/index.js';
import type { DataUnitFormatterOptions } from '../filters/values/data-unit-formatter.js';
import type { CompareWithFieldOptions, CompareWithTodayOptions } from '../validators/conditions/compare.js';
import type { Condition, RequiredIfOptions } from '../validators/conditions/when.js';
import type * as validators from '../validators/index.js';

type OptionsOf<Factory extends (...given: never[]) => unknown> =
  Parameters<Factory> extends [] ? object : NonNullable<Parameters<Factory>[0]>;

interface DigestOptions extends validators.MessageOptions {
  /** The digest in hexadecimal, or a list of the digests to accept. */
  hash: string | readonly string[];
}

export interface ValidatorOptions {
  Alnum: OptionsOf<typeof validators.alnum>;
  Alpha: OptionsOf<typeof validators.alpha>;
  Barcode: validators.MessageOptions & {
    /** The kind of barcode, such as `Ean13`, which is the default. */
    adapter: string;
    /** Whether the check digit must be right. The default depends on the kind. */
    useChecksum: boolean;
  };
  Between: validators.BetweenOptions;
  Bitwise: validators.MessageOptions & {
    /** The bits to compare with. */
    control: number;
    /** `and` needs a bit in common with `control`, and `xor` none. */
    operator: 'and' | 'xor';
    /** With `and`, every bit of the value must be in `control`. */
    strict: boolean;
  };
  BusinessIdentifierCode: OptionsOf<typeof validators.businessIdentifierCode>;
  Callback: validators.CallbackOptions;
  CompareWithField: CompareWithFieldOptions;
  CompareWithToday: CompareWithTodayOptions;
  CountryCode: validators.MessageOptions;
  CreditCard: validators.CreditCardOptions;
  Date: validators.DateOptions;
  DateComparison: validators.DateComparisonOptions;
  DateStep: validators.DateStepOptions;
  Digits: OptionsOf<typeof validators.digits>;
  EmailAddress: validators.EmailAddressOptions;
  Explode: validators.ExplodeOptions;
  'File\\Count': validators.FileCountOptions;
  'File\\Crc32': DigestOptions;
  'File\\ExcludeExtension': OptionsOf<typeof validators.excludeExtension>;
  'File\\ExcludeMimeType': OptionsOf<typeof validators.excludeMimeType>;
  'File\\Extension': OptionsOf<typeof validators.fileExtension>;
  'File\\FilesSize': OptionsOf<typeof validators.filesSize>;
  'File\\Hash': DigestOptions & {
    /** The default is `crc32`. */
    algorithm: 'crc32' | 'crc32b' | 'md5' | 'sha1' | 'sha256' | 'sha384' | 'sha512';
  };
  'File\\ImageSize': validators.ImageSizeOptions;
  'File\\IsCompressed': validators.MimeTypeOptions;
  'File\\IsImage': OptionsOf<typeof validators.isImage>;
  'File\\Md5': DigestOptions;
  'File\\MimeType': OptionsOf<typeof validators.mimeType>;
  'File\\Sha1': DigestOptions;
  'File\\Size': OptionsOf<typeof validators.fileSize>;
  'File\\UploadFile': OptionsOf<typeof validators.uploadFile>;
  'File\\WordCount': validators.MessageOptions & { min: number; max: number };
  GpsPoint: OptionsOf<typeof validators.gpsPoint>;
  GreaterThan: validators.GreaterThanOptions;
  Hex: OptionsOf<typeof validators.hex>;
  Hostname: validators.HostnameOptions;
  Iban: validators.IbanOptions;
  Identical: validators.IdenticalOptions;
  InArray: validators.InArrayOptions;
  Ip: validators.IpOptions;
  IsArray: OptionsOf<typeof validators.isArray>;
  Isbn: validators.IsbnOptions;
  IsCountable: validators.IsCountableOptions;
  IsFloat: validators.IsFloatOptions;
  IsInstanceOf: validators.MessageOptions & { className: string };
  IsInt: validators.IsIntOptions;
  IsJsonString: validators.IsJsonStringOptions;
  LessThan: validators.LessThanOptions;
  NotEmpty: validators.NotEmptyOptions;
  NumberComparison: validators.NumberComparisonOptions;
  PhoneNumber: validators.MessageOptions & {
    /** Such as `DE`. */
    country: string;
    /** The country's calling code. The exporter writes it. */
    code: string;
    /** The country's patterns, which the exporter writes. Without them the rule is left to the server. */
    patterns: object;
    /** The kinds of number to accept, such as `mobile`. */
    allowedTypes: readonly string[];
    /** Also accepts a number that merely has a possible length. */
    allowPossible: boolean;
  };
  PostCode: validators.MessageOptions & {
    /** A PCRE pattern. Without one the rule is left to the server. */
    format: string;
    locale: string;
  };
  Regex: validators.RegexOptions;
  RequiredIf: RequiredIfOptions;
  'Sitemap\\Changefreq': validators.MessageOptions;
  'Sitemap\\Lastmod': validators.MessageOptions;
  'Sitemap\\Loc': validators.MessageOptions;
  'Sitemap\\Priority': validators.MessageOptions;
  Step: validators.StepOptions;
  StringLength: validators.StringLengthOptions;
  Timezone: validators.TimezoneOptions;
  Uri: validators.UriOptions;
  Uuid: OptionsOf<typeof validators.uuid>;
  ValidatorChain: {
    /** The validators to run, written like those of an input. */
    validators: readonly unknown[];
  };
  When: Condition & {
    /** The validators to run while the condition holds, written like those of an input. */
    validators: readonly unknown[];
  };
}

export interface FilterOptions {
  AllowList: filters.ListOptions;
  Alnum: filters.AlphabeticOptions;
  Alpha: filters.AlphabeticOptions;
  BaseName: object;
  Boolean: filters.BooleanOptions;
  Callback: filters.CallbackOptions;
  Compress: filters.CompressOptions;
  DataUnitFormatter: DataUnitFormatterOptions;
  DateSelect: DateSelectOptions;
  DateTimeFormatter: DateTimeFormatterOptions;
  DateTimeSelect: DateSelectOptions;
  Decompress: filters.DecompressOptions;
  Decrypt: filters.DecryptOptions;
  DenyList: filters.ListOptions;
  Digits: object;
  Dir: object;
  Encrypt: filters.EncryptOptions;
  'File\\Decrypt': filters.DecryptOptions;
  'File\\Encrypt': filters.EncryptOptions;
  'File\\LowerCase': filters.EncodingOptions;
  'File\\Rename': filters.FileRenameOptions;
  'File\\RenameUpload': filters.FileRenameUploadOptions;
  'File\\UpperCase': filters.EncodingOptions;
  FilterChain: {
    /** The filters to run, written like those of an input. */
    filters: readonly unknown[];
    /** Functions to run first, each as `{ callback, priority }`. */
    callbacks: readonly unknown[];
  };
  ForceUriScheme: ForceUriSchemeOptions;
  HtmlEntities: filters.HtmlEntitiesOptions;
  Inflector: filters.InflectorOptions;
  LocalizedToNormalized: filters.LocalizedOptions;
  MonthSelect: DateSelectOptions;
  NormalizedToLocalized: filters.LocalizedOptions;
  NumberFormat: filters.NumberOptions;
  NumberParse: filters.NumberOptions;
  PregReplace: filters.PregReplaceOptions;
  RealPath: filters.RealPathOptions;
  StringPrefix: OptionsOf<typeof filters.stringPrefix>;
  StringSuffix: OptionsOf<typeof filters.stringSuffix>;
  StringToLower: filters.EncodingOptions;
  StringToUpper: filters.EncodingOptions;
  StringTrim: filters.StringTrimOptions;
  StripNewlines: object;
  StripTags: filters.StripTagsOptions;
  ToFloat: object;
  ToInt: object;
  ToNull: filters.ToNullOptions;
  UpperCaseWords: filters.EncodingOptions;
  UriNormalize: filters.UriNormalizeOptions;
  'Word\\CamelCaseToDash': object;
  'Word\\CamelCaseToSeparator': filters.SeparatorOptions;
  'Word\\CamelCaseToUnderscore': object;
  'Word\\DashToCamelCase': object;
  'Word\\DashToSeparator': filters.SeparatorOptions;
  'Word\\DashToUnderscore': object;
  'Word\\SeparatorToCamelCase': filters.SeparatorOptions;
  'Word\\SeparatorToDash': filters.SeparatorOptions;
  'Word\\SeparatorToSeparator': filters.SeparatorToSeparatorOptions;
  'Word\\UnderscoreToCamelCase': object;
  'Word\\UnderscoreToDash': object;
  'Word\\UnderscoreToSeparator': filters.SeparatorOptions;
  'Word\\UnderscoreToStudlyCase': object;
}
