// Every built-in rule, element and type of input. After a change here, `npm run tables` writes the tables that the code uses.
import { ruleKey } from '../../rules/rule-name.js';

/** What the catalogue says of one name. */
export interface Row {
  /** The file that defines it, from its table's folder and without `.ts`. A rule that has none is the server's. */
  readonly module?: string;
  /** The module that `loadForm` and the script tag fetch it in. Every form has `core`. */
  readonly chunk?: string;
  /** Its other names in Laminas. Namespaces, letter case and separators never count. */
  readonly aliases?: readonly string[];
  /**
   * Whether `createForm` has it without `allRules`. Every user of `createForm` pays for each of these. It may name
   * the export of a lighter definition.
   */
  readonly common?: boolean | string;
  /** Whether only forms know it, so that `validate` and `filter` don't carry it. */
  readonly formsOnly?: boolean;
  /** Whether only an exporter names it, so that it is in no schema and no spelling advice. */
  readonly exportsOnly?: boolean;
  /** The export that defines it, if not the usual one: `betweenRule` for a rule, `text` for an element. */
  readonly exportName?: string;
  /**
   * The functions that its recipes hold, which compiled forms import, if not the usual one: `makeBetween` for a
   * validator, `stringTrim` for a filter. Each is exported by its module or by another in that folder.
   */
  readonly makers?: readonly string[];
}

type Rows = Readonly<Record<string, Row>>;

/** A rule of Zend Framework 1 that differs from its Laminas namesake. Only that framework's exporter names it. */
const zend = (module: string, chunk: string): Row => ({
  module: `zend/${module}`,
  chunk,
  formsOnly: true,
  exportsOnly: true,
});

const validators: Rows = {
  NotEmpty: { module: 'text/not-empty', chunk: 'core', common: true },
  StringLength: { module: 'text/string-length', chunk: 'core', common: true },
  Regex: { module: 'text/regex', chunk: 'patterns', common: true, makers: ['matchesRegExp', 'matchesShape'] },
  Digits: { module: 'text/digits', chunk: 'conversions', common: true },
  Alnum: { module: 'text/letters', chunk: 'text' },
  Alpha: { module: 'text/letters', chunk: 'text' },
  Hex: { module: 'text/hex', chunk: 'text' },
  IsJsonString: { module: 'text/is-json-string', chunk: 'identifiers' },

  Identical: { module: 'comparison/identical', chunk: 'core', common: true },
  GreaterThan: { module: 'comparison/greater-than', chunk: 'core', common: true },
  LessThan: { module: 'comparison/less-than', chunk: 'core', common: true },
  Step: { module: 'comparison/step', chunk: 'core', common: true },
  InArray: { module: 'comparison/in-array', chunk: 'choices', common: true },
  Between: { module: 'comparison/between', chunk: 'ranges', common: true },
  NumberComparison: { module: 'comparison/number-comparison', chunk: 'ranges', common: true },
  Bitwise: { module: 'comparison/bitwise', chunk: 'structure' },

  Date: { module: 'dates/date', chunk: 'dates', common: 'commonDateRule', makers: ['makeDate', 'isWrittenExactly'] },
  DateStep: { module: 'dates/date-step', chunk: 'dates', common: 'commonDateStepRule' },
  DateComparison: { module: 'dates/date-comparison', chunk: 'date-tools' },
  Timezone: { module: 'dates/timezone', chunk: 'date-tools' },

  EmailAddress: { module: 'internet/email-address', chunk: 'hosts' },
  Hostname: { module: 'internet/hostname', chunk: 'hosts' },
  Ip: { module: 'internet/ip', chunk: 'uris' },
  Uri: { module: 'internet/uri', chunk: 'uris', common: true },
  SitemapChangefreq: { module: 'internet/sitemap', chunk: 'hosts' },
  SitemapLastmod: { module: 'internet/sitemap', chunk: 'hosts' },
  SitemapLoc: { module: 'internet/sitemap', chunk: 'hosts' },
  SitemapPriority: { module: 'internet/sitemap', chunk: 'hosts' },

  Barcode: { module: 'identifiers/barcode/barcode', chunk: 'identifiers' },
  BusinessIdentifierCode: { module: 'identifiers/business-identifier-code', chunk: 'identifiers', aliases: ['BIC'] },
  CreditCard: { module: 'identifiers/credit-card', chunk: 'identifiers' },
  Iban: { module: 'identifiers/iban', chunk: 'identifiers' },
  GpsPoint: { module: 'identifiers/gps-point', chunk: 'identifiers' },
  Isbn: { module: 'identifiers/isbn', chunk: 'identifiers' },
  Uuid: { module: 'identifiers/uuid', chunk: 'identifiers' },

  IsInt: { module: 'locale/locale-numbers', chunk: 'locale', aliases: ['Int'] },
  // laminas-i18n has the second alias, by a slip.
  IsFloat: { module: 'locale/locale-numbers', chunk: 'locale', aliases: ['Float', 'IsFloatIsFloat'] },
  CountryCode: { module: 'locale/country-code', chunk: 'locale' },
  PhoneNumber: { module: 'locale/phone-number', chunk: 'locale', makers: ['matchesPhoneNumber'] },
  PostCode: { module: 'locale/post-code', chunk: 'locale', makers: ['matchesPostCode'] },

  Explode: { module: 'structure/explode', chunk: 'lists', common: true },
  Callback: { module: 'structure/callback', chunk: 'structure' },
  IsArray: { module: 'structure/arrays', chunk: 'structure' },
  IsCountable: { module: 'structure/arrays', chunk: 'structure' },
  IsInstanceOf: { module: 'structure/is-instance-of', chunk: 'structure' },
  ValidatorChain: { module: 'structure/validator-chain', chunk: 'structure' },

  When: {
    module: 'conditions/when',
    chunk: 'conditions',
    aliases: ['Xnode\\Laminas\\Validator\\When'],
    formsOnly: true,
  },
  RequiredIf: {
    module: 'conditions/when',
    chunk: 'conditions',
    aliases: ['Xnode\\Laminas\\Validator\\RequiredIf'],
    formsOnly: true,
    makers: ['makeRequiredIf', 'checkRequiredIf'],
  },
  CompareWithField: {
    module: 'conditions/compare',
    chunk: 'comparisons',
    aliases: ['Xnode\\Laminas\\Validator\\CompareWithField'],
    formsOnly: true,
  },
  CompareWithToday: {
    module: 'conditions/compare',
    chunk: 'comparisons',
    aliases: ['Xnode\\Laminas\\Validator\\CompareWithToday'],
    formsOnly: true,
  },

  UploadFile: { module: 'file/upload-file', chunk: 'files', aliases: ['FileUploadFile'], common: true },
  FileCount: { module: 'file/count', chunk: 'files', aliases: ['Count'] },
  FileSize: { module: 'file/size', chunk: 'files', aliases: ['Size'] },
  FilesSize: { module: 'file/size', chunk: 'files', aliases: ['FileFilesSize'] },
  FileExtension: { module: 'file/extension', chunk: 'files', aliases: ['Extension'] },
  ExcludeExtension: { module: 'file/extension', chunk: 'files', aliases: ['FileExcludeExtension'] },
  MimeType: { module: 'file/mime-type', chunk: 'file-content', aliases: ['FileMimeType'] },
  ExcludeMimeType: { module: 'file/mime-type', chunk: 'file-content', aliases: ['FileExcludeMimeType'] },
  IsImage: { module: 'file/mime-type', chunk: 'file-content', aliases: ['FileIsImage'] },
  IsCompressed: { module: 'file/mime-type', chunk: 'file-content', aliases: ['FileIsCompressed'] },
  ImageSize: { module: 'file/image-size', chunk: 'file-content', aliases: ['FileImageSize'] },
  WordCount: { module: 'file/word-count', chunk: 'file-content', aliases: ['FileWordCount'] },
  Hash: {
    module: 'file/hash',
    chunk: 'cryptography',
    aliases: ['FileHash'],
    makers: ['matchesHash', 'crc32bHasher', 'sha224Hasher', 'sha256Hasher', 'sha384Hasher', 'sha512Hasher'],
  },
  Crc32: { module: 'file/hash', chunk: 'cryptography', aliases: ['FileCrc32'], makers: ['crc32Hasher'] },
  Md5: { module: 'file/hash', chunk: 'cryptography', aliases: ['FileMd5'], makers: ['md5Hasher'] },
  Sha1: { module: 'file/hash', chunk: 'cryptography', aliases: ['FileSha1'], makers: ['sha1Hasher'] },

  // These need a session, a database, the network, the server's disk or ICU's date parser.
  Csrf: {},
  DateTime: {},
  DbNoRecordExists: {},
  DbRecordExists: {},
  FileExists: {},
  FileNotExists: {},
  FileUpload: {},
  HostWithPublicIPv4Address: {},
  UndisclosedPassword: {},

  Zf1Date: zend('date', 'zend-locale'),
  Zf1NotEmpty: zend('everyday', 'zend'),
  Zf1StringLength: zend('everyday', 'zend'),
  Zf1Alpha: zend('everyday', 'zend'),
  Zf1Alnum: zend('everyday', 'zend'),
  Zf1Between: zend('everyday', 'zend'),
  Zf1GreaterThan: zend('everyday', 'zend'),
  Zf1LessThan: zend('everyday', 'zend'),
  Zf1InArray: zend('everyday', 'zend'),
  Zf1Identical: zend('everyday', 'zend'),
  Zf1FileSize: zend('files', 'zend'),
  Zf1FilesSize: zend('files', 'zend'),
  Zf1FileExtension: zend('files', 'zend'),
  Zf1CreditCard: zend('identifiers', 'zend-identifiers'),
  Zf1Ccnum: zend('identifiers', 'zend-identifiers'),
  Zf1Iban: zend('identifiers', 'zend-identifiers'),
  Zf1LdapDn: zend('identifiers', 'zend-identifiers'),
  Zf1Ip: zend('internet', 'zend-hosts'),
  Zf1Hostname: zend('internet', 'zend-hosts'),
  Zf1EmailAddress: zend('internet', 'zend-hosts'),
  Zf1SitemapLoc: zend('internet', 'zend-hosts'),
  Zf1Int: zend('numbers', 'zend-locale'),
  Zf1Float: zend('numbers', 'zend-locale'),
  Zf1PostCode: zend('post-code', 'zend-post-codes'),
};

const filters: Rows = {
  StringTrim: { module: 'text/string-trim', chunk: 'core', common: true, makers: ['stringTrim', 'trimWhiteSpace'] },
  Digits: { module: 'text/characters', chunk: 'conversions', common: true },
  StripNewlines: { module: 'text/characters', chunk: 'letter-case', common: true },
  StringToLower: { module: 'text/letter-case', chunk: 'letter-case', common: true },
  StringToUpper: { module: 'text/letter-case', chunk: 'letter-case', common: true },
  Alnum: { module: 'text/characters', chunk: 'text' },
  Alpha: { module: 'text/characters', chunk: 'text' },
  StringPrefix: { module: 'text/characters', chunk: 'text' },
  StringSuffix: { module: 'text/characters', chunk: 'text' },
  InnerArraysAsText: { module: 'text/characters', chunk: 'text', formsOnly: true, exportsOnly: true },
  UpperCaseWords: { module: 'text/upper-case-words', chunk: 'text' },
  PregReplace: { module: 'text/preg-replace', chunk: 'patterns', makers: ['replaceTranslated'] },
  HtmlEntities: { module: 'html/html-entities', chunk: 'words' },
  StripTags: { module: 'html/strip-tags', chunk: 'strip-tags' },

  Boolean: { module: 'values/conversions', chunk: 'conversions', common: true },
  ToFloat: { module: 'values/conversions', chunk: 'conversions', common: true },
  ToInt: { module: 'values/conversions', chunk: 'conversions', common: true, aliases: ['Int'] },
  ToNull: { module: 'values/conversions', chunk: 'conversions', common: true, aliases: ['Null'] },
  AllowList: { module: 'values/lists', chunk: 'structure', aliases: ['Whitelist'] },
  DenyList: { module: 'values/lists', chunk: 'structure', aliases: ['Blacklist'] },
  Callback: { module: 'values/callback', chunk: 'structure' },
  DataUnitFormatter: {
    module: 'values/data-unit-formatter',
    chunk: 'structure',
    makers: ['dataUnitFormatter', 'laminasDataUnitFormatter'],
  },
  FilterChain: { module: 'filter-chain', chunk: 'structure', makers: ['chainOfRecipes'] },
  Unselected: { module: '../forms/elements/choices', chunk: 'lists', formsOnly: true, exportsOnly: true, makers: [] },

  DateSelect: { module: 'dates/selects', chunk: 'dates' },
  DateTimeSelect: { module: 'dates/selects', chunk: 'dates' },
  MonthSelect: { module: 'dates/selects', chunk: 'dates' },
  DateTimeFormatter: { module: 'dates/date-time-formatter', chunk: 'date-tools' },
  NumberFormat: { module: 'locale/numbers', chunk: 'number-formats', makers: ['numberFormat', 'exportedNumberFormat'] },
  NumberParse: { module: 'locale/numbers', chunk: 'number-formats', makers: ['numberParse', 'exportedNumberParse'] },
  LocalizedToNormalized: { module: 'locale/localized', chunk: 'number-formats' },
  NormalizedToLocalized: { module: 'locale/localized', chunk: 'number-formats' },

  BaseName: { module: 'addresses/paths', chunk: 'addresses' },
  Dir: { module: 'addresses/paths', chunk: 'addresses' },
  RealPath: { module: 'addresses/paths', chunk: 'addresses' },
  ForceUriScheme: { module: 'addresses/force-uri-scheme', chunk: 'addresses' },
  UriNormalize: { module: 'addresses/uri-normalize', chunk: 'addresses' },

  Inflector: { module: 'words/inflector', chunk: 'words', makers: ['inflectorOfRecipes', 'laminasInflector'] },
  WordCamelCaseToDash: { module: 'words/words', chunk: 'words' },
  WordCamelCaseToSeparator: {
    module: 'words/words',
    chunk: 'words',
    makers: ['wordCamelCaseToSeparator', 'laminasCamelCaseToSeparator'],
  },
  WordCamelCaseToUnderscore: { module: 'words/words', chunk: 'words' },
  WordDashToCamelCase: { module: 'words/words', chunk: 'words' },
  WordDashToSeparator: { module: 'words/words', chunk: 'words' },
  WordDashToUnderscore: { module: 'words/words', chunk: 'words' },
  WordSeparatorToCamelCase: { module: 'words/words', chunk: 'words' },
  WordSeparatorToDash: { module: 'words/words', chunk: 'words' },
  WordSeparatorToSeparator: { module: 'words/words', chunk: 'words' },
  WordUnderscoreToCamelCase: { module: 'words/words', chunk: 'words' },
  WordUnderscoreToDash: { module: 'words/words', chunk: 'words' },
  WordUnderscoreToSeparator: { module: 'words/words', chunk: 'words' },
  WordUnderscoreToStudlyCase: { module: 'words/words', chunk: 'words' },

  FileRename: { module: 'file/rename', chunk: 'files', aliases: ['Rename'] },
  FileRenameUpload: { module: 'file/rename', chunk: 'files', aliases: ['RenameUpload'] },
  FileLowerCase: { module: 'file/content', chunk: 'cryptography', aliases: ['LowerCase'] },
  FileUpperCase: { module: 'file/content', chunk: 'cryptography', aliases: ['UpperCase'] },
  FileEncrypt: { module: 'file/content', chunk: 'cryptography' },
  FileDecrypt: { module: 'file/content', chunk: 'cryptography' },
  Encrypt: { module: 'encryption/encrypt', chunk: 'cryptography' },
  Decrypt: { module: 'encryption/encrypt', chunk: 'cryptography' },
  Compress: { module: 'compression/named-adapters', chunk: 'compression', makers: ['compressByName'] },
  Decompress: { module: 'compression/named-adapters', chunk: 'compression', makers: ['decompressByName'] },

  Zf1ToString: zend('everyday', 'zend'),
  Zf1OwnFilter: zend('everyday', 'zend'),
  Zf1Null: zend('everyday', 'zend'),
  Zf1Boolean: zend('everyday', 'zend'),
  Zf1CamelCase: zend('everyday', 'zend'),
  Zf1LocalizedToNormalized: zend('localized', 'zend-locale'),
  Zf1NormalizedToLocalized: zend('localized', 'zend-locale'),
};

/** The reader itself knows fieldsets. The script tag needs neither `core` nor `elements` for an export. */
const elements: Rows = {
  Text: { module: 'plain-inputs', chunk: 'core', common: true, aliases: ['Element'] },
  Textarea: { module: 'plain-inputs', chunk: 'core', common: true },
  Password: { module: 'plain-inputs', chunk: 'core', common: true },
  Hidden: { module: 'plain-inputs', chunk: 'core', common: true },
  Search: { module: 'plain-inputs', chunk: 'core', common: true },
  Submit: { module: 'plain-inputs', chunk: 'core', common: true },
  Reset: { module: 'plain-inputs', chunk: 'core', common: true },
  Button: { module: 'plain-inputs', chunk: 'core', common: true },
  Image: { module: 'plain-inputs', chunk: 'core', common: true },
  Email: { module: 'text-formats', chunk: 'elements', common: true },
  Tel: { module: 'text-formats', chunk: 'elements', common: true },
  Url: { module: 'text-formats', chunk: 'elements', common: true },
  Color: { module: 'text-formats', chunk: 'elements', common: true },
  Csrf: { module: 'plain-inputs', chunk: 'core', common: true, aliases: ['Hash'] },
  Captcha: { module: 'plain-inputs', chunk: 'core', common: true },
  Number: { module: 'numbers', chunk: 'elements', common: true },
  Range: { module: 'numbers', chunk: 'elements', common: true },
  Checkbox: { module: 'choices', chunk: 'elements', common: true },
  MultiCheckbox: { module: 'choices', chunk: 'elements', common: true },
  Radio: { module: 'choices', chunk: 'elements', common: true },
  Select: { module: 'choices', chunk: 'elements', common: true },
  Date: { module: 'dates', chunk: 'dates', common: true },
  DateTime: { module: 'dates', chunk: 'dates', common: true },
  DateTimeLocal: { module: 'dates', chunk: 'dates', common: true },
  Time: { module: 'dates', chunk: 'dates', common: true },
  Week: { module: 'dates', chunk: 'dates', common: true },
  Month: { module: 'dates', chunk: 'dates', common: true },
  DateSelect: { module: 'date-selects', chunk: 'dates' },
  DateTimeSelect: { module: 'date-selects', chunk: 'dates' },
  MonthSelect: { module: 'date-selects', chunk: 'dates' },
  Collection: { module: 'rows-and-files', chunk: 'rows', common: true },
  File: { module: 'rows-and-files', chunk: 'files', common: true },
};

/** The types of input besides the plain one. */
const inputs: Rows = {
  ArrayInput: { module: 'rows-and-files', chunk: 'lists', common: true },
  Collection: {
    module: 'rows-and-files',
    chunk: 'rows',
    common: true,
    aliases: ['CollectionInputFilter'],
    exportName: 'collectionInput',
  },
  FileInput: { module: 'rows-and-files', chunk: 'files', common: true },
  Zf1Input: { module: 'zend-inputs', chunk: 'zend', exportsOnly: true, makers: ['checkZf1Value'] },
  Zf1FileInput: { module: 'zend-inputs', chunk: 'zend', exportsOnly: true, makers: ['checkZf1Files'] },
};

const catalogue = { validators, filters, elements, inputs };

/** One of the reader's tables. */
export type Table = keyof typeof catalogue;

/** A row with all that its defaults stand for. */
export interface Entry extends Row {
  readonly table: Table;
  readonly name: string;
  readonly aliases: readonly string[];
  /** The `ruleKey` of its name, and of each alias. */
  readonly keys: readonly string[];
  /** Its module's path from `lib`. Absent for a rule that is the server's. */
  readonly file: string | undefined;
  readonly exportName: string;
  readonly makers: readonly string[];
}

const folders = { validators: 'validators', filters: 'filters', elements: 'forms/elements', inputs: 'forms/elements' };

function toEntry(table: Table, name: string, row: Row): Entry {
  const { module, aliases = [] } = row;
  const word = name.replaceAll('\\', '');
  const camelCase = word.replace(/^./, (letter) => letter.toLowerCase());
  const usual = {
    validators: { exportName: `${camelCase}Rule`, makers: module ? [`make${word}`] : [] },
    filters: { exportName: `${camelCase}Rule`, makers: module ? [camelCase] : [] },
    elements: { exportName: camelCase, makers: [] },
    inputs: { exportName: camelCase, makers: [] },
  }[table];
  const file = module && `${folders[table]}/${module}.ts`.replace(/^\w+\/\.\.\//, '');
  return { ...usual, ...row, table, name, aliases, keys: [name, ...aliases].map(ruleKey), file };
}

/** The whole catalogue as one list. */
export const entries: readonly Entry[] = Object.entries(catalogue).flatMap(([table, rows]) =>
  Object.entries(rows).map(([name, row]) => toEntry(table as Table, name, row)),
);
