// The options of each rule by its Laminas name. Editors complete from them, and the JSON Schema is built from them.
import type * as filters from '../filters/index.js';
import type * as validators from '../validators/index.js';

type OptionsOf<Factory extends (...given: never[]) => unknown> =
  Parameters<Factory> extends [] ? object : NonNullable<Parameters<Factory>[0]>;

export interface ValidatorOptions {
  Alnum: OptionsOf<typeof validators.alnum>;
  Alpha: OptionsOf<typeof validators.alpha>;
  Between: validators.BetweenOptions;
  BusinessIdentifierCode: OptionsOf<typeof validators.businessIdentifierCode>;
  Callback: validators.CallbackOptions;
  CreditCard: validators.CreditCardOptions;
  Date: validators.DateOptions;
  DateComparison: validators.DateComparisonOptions;
  DateStep: validators.DateStepOptions;
  Digits: OptionsOf<typeof validators.digits>;
  EmailAddress: validators.EmailAddressOptions;
  Explode: validators.ExplodeOptions;
  'File\\Count': validators.FileCountOptions;
  'File\\ExcludeExtension': OptionsOf<typeof validators.excludeExtension>;
  'File\\ExcludeMimeType': OptionsOf<typeof validators.excludeMimeType>;
  'File\\Extension': OptionsOf<typeof validators.fileExtension>;
  'File\\FilesSize': OptionsOf<typeof validators.filesSize>;
  'File\\ImageSize': validators.ImageSizeOptions;
  'File\\IsImage': OptionsOf<typeof validators.isImage>;
  'File\\MimeType': OptionsOf<typeof validators.mimeType>;
  'File\\Size': OptionsOf<typeof validators.fileSize>;
  'File\\UploadFile': OptionsOf<typeof validators.uploadFile>;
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
  IsInt: validators.IsIntOptions;
  IsJsonString: validators.IsJsonStringOptions;
  LessThan: validators.LessThanOptions;
  NotEmpty: validators.NotEmptyOptions;
  NumberComparison: validators.NumberComparisonOptions;
  Regex: validators.RegexOptions;
  Step: validators.StepOptions;
  StringLength: validators.StringLengthOptions;
  Timezone: validators.TimezoneOptions;
  Uri: validators.UriOptions;
  Uuid: OptionsOf<typeof validators.uuid>;
  ValidatorChain: {
    /** The validators to run, written like those of an input. */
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
  HtmlEntities: filters.HtmlEntitiesOptions;
  Inflector: filters.InflectorOptions;
  LocalizedToNormalized: filters.LocalizedOptions;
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
