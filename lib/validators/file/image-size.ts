import type { RuleDefinition } from '../../rules/definition.js';
import { inAnyLetterCase } from '../../rules/option-names.js';
import { limitOptions } from '../comparison/bounds.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { reporter } from '../reporter.js';
import type { AsyncValidator, MessageOptions } from '../types.js';
import { isChosenFile, unreadable } from './is-file.js';
import { measureImage } from './measure-image.js';

const defaults = {
  fileImageSizeWidthTooSmall: 'Choose an image at least %minwidth% pixels wide.',
  fileImageSizeWidthTooBig: 'Choose an image at most %maxwidth% pixels wide.',
  fileImageSizeHeightTooSmall: 'Choose an image at least %minheight% pixels high.',
  fileImageSizeHeightTooBig: 'Choose an image at most %maxheight% pixels high.',
  fileImageSizeNotDetected: 'Choose an image, such as a JPEG or PNG.',
  fileImageSizeNotReadable: unreadable,
};

/** Options of {@link imageSize}, in pixels. Messages may name `%width%`, `%height%`, `%minwidth%` and so on. */
export interface ImageSizeOptions extends MessageOptions<keyof typeof defaults> {
  minWidth?: number;
  maxWidth?: number;
  minHeight?: number;
  maxHeight?: number;
}

export function makeImageSize(options: ImageSizeOptions = {}): AsyncValidator {
  const { min: minwidth, max: maxwidth } = limitOptions('ImageSize', options.minWidth, options.maxWidth, 'Width');
  const { min: minheight, max: maxheight } = limitOptions('ImageSize', options.minHeight, options.maxHeight, 'Height');
  const fail = reporter(defaults, options, { minwidth, maxwidth, minheight, maxheight });
  return defineValidator(async (value) => {
    if (!isChosenFile(value)) return fail('fileImageSizeNotReadable', value);
    const size = await measureImage(value).catch(() => null);
    if (!size) return fail(size === null ? 'fileImageSizeNotReadable' : 'fileImageSizeNotDetected', value.name);
    const [width, height] = size;
    const codes = [
      width < minwidth && 'fileImageSizeWidthTooSmall',
      width > maxwidth && 'fileImageSizeWidthTooBig',
      height < minheight && 'fileImageSizeHeightTooSmall',
      height > maxheight && 'fileImageSizeHeightTooBig',
    ] as const;
    return codes.flatMap((code) => (code ? fail(code, value.name, { width, height }) : []));
  });
}

const optionNames = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'];

export const imageSizeRule: RuleDefinition = {
  name: 'ImageSize',
  make: makeImageSize,
  options: optionNames,
};

/** Accepts an image whose width and height are within the limits. */
export function imageSize(options: ImageSizeOptions = {}): AsyncValidator {
  // Laminas's own manual writes `minwidth`.
  return makeImageSize(checkedOptions(imageSizeRule, inAnyLetterCase(options, optionNames)));
}
