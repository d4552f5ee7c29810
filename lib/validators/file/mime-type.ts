import type { Recipe, RuleDefinition, RuleReading } from '../../rules/definition.js';
import { checkedOptions, defineValidator, leaveToServer } from '../define-validator.js';
import { overlooked } from '../oversights.js';
import { passed, type ReporterOptions, reporter } from '../reporter.js';
import type { AsyncValidator, Host, MessageOptions } from '../types.js';
import { detectType, mayBeMistaken } from './detect-type.js';
import { isChosenFile, unreadable } from './is-file.js';
import { namesOption } from './names-option.js';

/** Options of {@link mimeType}, {@link excludeMimeType} and {@link isImage}. Messages may name `%type%` and `%mimeType%`. */
export interface MimeTypeOptions<Code extends string = string> extends MessageOptions<Code> {
  /** Types such as `image/png`, or halves of one such as `image`: an array, or text with commas. */
  mimeType: string | readonly string[];
}

type Options = Partial<MimeTypeOptions> & ReporterOptions & { magicFile?: unknown };

interface TypeRule {
  name: string;
  wrongType: string;
  message: string;
  excludes?: boolean;
  defaultTypes?: string[];
}

function typeRule(
  { name, wrongType, message, excludes = false, defaultTypes }: TypeRule,
  options: Options,
): AsyncValidator {
  const types = namesOption(name, 'mimeType', options, defaultTypes);
  const listed = new Set(types);
  const notReadable = `file${name}NotReadable`;
  const fail = reporter({ [wrongType]: message, [notReadable]: unreadable }, options, { mimeType: types.join(', ') });
  const overlook = overlooked(options, fail);
  return defineValidator(async (value) => {
    if (!isChosenFile(value)) return fail(notReadable, value);
    // Reading fails when the file was moved or changed after it was chosen.
    const type = await detectType(value).catch(() => undefined);
    if (!type) return fail(notReadable, value.name);
    const isListed = [type, ...type.split('/'), ...type.split('-')].some((part) => listed.has(part));
    // PHP 8.2 still has an older name for this type.
    const isListedAnew = type === 'image/x-ms-bmp' && listed.has('image/bmp');
    if ((isListed || isListedAnew) !== excludes) return passed;
    const serverMayAccept = excludes
      ? !isListed
      : name === 'MimeType' && types.some((each) => mayBeMistaken(type, each));
    return (serverMayAccept ? overlook : fail)(wrongType, value.name, { type });
  });
}

export function makeMimeType(options: Options): AsyncValidator {
  const message = 'Choose a file of one of these types: %mimeType%.';
  return typeRule({ name: 'MimeType', wrongType: 'fileMimeTypeFalse', message }, options);
}

export function makeExcludeMimeType(options: Options): AsyncValidator {
  const message = 'Choose a different kind of file.';
  return typeRule({ name: 'ExcludeMimeType', wrongType: 'fileExcludeMimeTypeFalse', message, excludes: true }, options);
}

const typesUnder = (family: string, subtypes: string): string[] =>
  subtypes.split(/\s+/).map((subtype) => `${family}/${subtype}`);

export function makeIsImage(options: Options): AsyncValidator {
  const defaultTypes = [
    ...typesUnder('image', 'bmp gif heic heif jp2 jpeg png svg+xml tiff vnd.adobe.photoshop webp'),
    ...typesUnder('image', 'jpm jpx vnd.djvu x-pcx x-portable-bitmap x-portable-pixmap x-xpmi'),
    ...typesUnder('application', 'dicom postscript vnd.oasis.opendocument.graphics'),
  ];
  const message = 'Choose an image, such as a JPEG or PNG.';
  return typeRule({ name: 'IsImage', wrongType: 'fileIsImageFalseType', message, defaultTypes }, options);
}

export function makeIsCompressed(options: Options): AsyncValidator {
  const defaultTypes = typesUnder(
    'application',
    'zip x-tar x-bzip2 x-rar x-archive x-arj x-compress x-cpio x-lzma x-stuffit vnd.ms-cab-compressed',
  );
  const message = 'Choose an archive, such as a zip file.';
  return typeRule({ name: 'IsCompressed', wrongType: 'fileIsCompressedFalseType', message, defaultTypes }, options);
}

// The header check is Laminas's resort on a server without fileinfo.
const optionNames = ['mimeType', 'magicFile', 'disableMagicFile', 'enableHeaderCheck', '0'];

/** A magic file lies on the server's disk, so its path stays out of the page. */
function withoutMagicFile(make: Recipe['make'], { magicFile, ...options }: Options, reading: RuleReading): Recipe {
  if (magicFile) reading.leaveToServer('magicFile');
  return { make, options };
}

export const mimeTypeRule: RuleDefinition = {
  name: 'MimeType',
  options: optionNames,
  prepare: (options, reading) => withoutMagicFile(makeMimeType, options, reading),
};

export const excludeMimeTypeRule: RuleDefinition = {
  name: 'ExcludeMimeType',
  options: optionNames,
  prepare: (options, reading) => withoutMagicFile(makeExcludeMimeType, options, reading),
};

export const isImageRule: RuleDefinition = {
  name: 'IsImage',
  options: optionNames,
  prepare: (options, reading) => withoutMagicFile(makeIsImage, options, reading),
};

export const isCompressedRule: RuleDefinition = {
  name: 'IsCompressed',
  options: optionNames,
  prepare: (options, reading) => withoutMagicFile(makeIsCompressed, options, reading),
};

function checked(rule: RuleDefinition, options: Options, host: Host | undefined): Options {
  if (options?.magicFile) leaveToServer(rule.name, 'magicFile', host);
  return checkedOptions(rule, options);
}

/** Accepts a file whose content is of one of the types. Its name and its `type` property play no part. */
export function mimeType(options: MimeTypeOptions<'fileMimeTypeFalse' | 'fileMimeTypeNotReadable'>): AsyncValidator;
export function mimeType(options: MimeTypeOptions, host?: Host): AsyncValidator {
  return makeMimeType(checked(mimeTypeRule, options, host));
}

/** Refuses a file whose content is of one of the types. */
export function excludeMimeType(
  options: MimeTypeOptions<'fileExcludeMimeTypeFalse' | 'fileExcludeMimeTypeNotReadable'>,
): AsyncValidator;
export function excludeMimeType(options: MimeTypeOptions, host?: Host): AsyncValidator {
  return makeExcludeMimeType(checked(excludeMimeTypeRule, options, host));
}

/** Accepts a file whose content is an image to Laminas. That takes in SVG, and leaves out AVIF and icons. */
export function isImage(
  options?: Partial<MimeTypeOptions<'fileIsImageFalseType' | 'fileIsImageNotReadable'>>,
): AsyncValidator;
export function isImage(options: Partial<MimeTypeOptions> = {}, host?: Host): AsyncValidator {
  return makeIsImage(checked(isImageRule, options, host));
}
