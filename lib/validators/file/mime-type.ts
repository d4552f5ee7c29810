import { defineValidator } from '../define-validator.js';
import type { Host } from '../find-validator.js';
import { passed, reporter } from '../reporter.js';
import { leaveToServer } from '../server-only.js';
import type { AsyncValidator, MessageOptions } from '../types.js';
import { detectType } from './detect-type.js';
import { isChosenFile, unreadable } from './is-file.js';
import { namesOption } from './names-option.js';

const wrongKind = 'Choose a different kind of file.';

/** Options of {@link mimeType}, {@link excludeMimeType} and {@link isImage}. Messages may name `%type%`. */
export interface MimeTypeOptions<Code extends string = string> extends MessageOptions<Code> {
  /** Types such as `image/png`, or halves of one such as `image`: an array, or text with commas. */
  mimeType: string | readonly string[];
}

interface TypeRule<Code extends string> {
  name: string;
  wrongType: Code;
  notReadable: Code;
  message: string;
  excludes?: boolean;
  defaultTypes?: string[];
}

function typeRule<Code extends string>(
  rule: TypeRule<Code>,
  options: Partial<MimeTypeOptions<Code>>,
  host?: Host,
): AsyncValidator {
  const listed = new Set(namesOption(rule.name, 'mimeType', options, rule.defaultTypes));
  // PHP 8.2 still has an older name for this type.
  if (listed.has('image/bmp')) listed.add('image/x-ms-bmp');
  if ('magicFile' in options && options.magicFile) leaveToServer(rule.name, 'magicFile', host);
  const fail = reporter(
    { [rule.wrongType]: rule.message, [rule.notReadable]: unreadable } as Record<Code, string>,
    options,
  );
  return defineValidator(async (value) => {
    if (!isChosenFile(value)) return fail(rule.notReadable, value);
    // Reading fails when the file was moved or changed after it was chosen.
    const type = await detectType(value).catch(() => undefined);
    if (!type) return fail(rule.notReadable, value.name);
    const isListed = [type, ...type.split('/'), ...type.split('-')].some((name) => listed.has(name));
    return isListed !== !!rule.excludes ? passed : fail(rule.wrongType, value.name, { type });
  });
}

/** Accepts a file whose content is of one of the types. Its name and its `type` property play no part. */
export function mimeType(options: MimeTypeOptions<'fileMimeTypeFalse' | 'fileMimeTypeNotReadable'>): AsyncValidator;
export function mimeType(options: MimeTypeOptions, host?: Host): AsyncValidator {
  const codes = { wrongType: 'fileMimeTypeFalse', notReadable: 'fileMimeTypeNotReadable' };
  return typeRule({ name: 'MimeType', ...codes, message: wrongKind }, options, host);
}

/** Refuses a file whose content is of one of the types. */
export function excludeMimeType(
  options: MimeTypeOptions<'fileExcludeMimeTypeFalse' | 'fileExcludeMimeTypeNotReadable'>,
): AsyncValidator;
export function excludeMimeType(options: MimeTypeOptions, host?: Host): AsyncValidator {
  const codes = { wrongType: 'fileExcludeMimeTypeFalse', notReadable: 'fileExcludeMimeTypeNotReadable' };
  return typeRule({ name: 'ExcludeMimeType', ...codes, message: wrongKind, excludes: true }, options, host);
}

/** Accepts a file whose content is an image to Laminas. That takes in SVG, and leaves out AVIF and icons. */
export function isImage(
  options?: Partial<MimeTypeOptions<'fileIsImageFalseType' | 'fileIsImageNotReadable'>>,
): AsyncValidator;
export function isImage(options: Partial<MimeTypeOptions> = {}, host?: Host): AsyncValidator {
  const codes = { wrongType: 'fileIsImageFalseType', notReadable: 'fileIsImageNotReadable' };
  const defaultTypes = [
    ...'bmp gif heic heif jp2 jpeg png svg+xml tiff vnd.adobe.photoshop webp'.split(' ').map((name) => `image/${name}`),
    ...['dicom', 'postscript', 'vnd.oasis.opendocument.graphics'].map((name) => `application/${name}`),
  ];
  return typeRule(
    { name: 'IsImage', ...codes, message: 'Choose an image, such as a JPEG or PNG.', defaultTypes },
    options,
    host,
  );
}
