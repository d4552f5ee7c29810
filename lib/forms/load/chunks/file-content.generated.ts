// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { imageSizeRule } from '../../../validators/file/image-size.js';
import { excludeMimeTypeRule, isCompressedRule, isImageRule, mimeTypeRule } from '../../../validators/file/mime-type.js';
import { wordCountRule } from '../../../validators/file/word-count.js';

export { loadWith } from '../load-with.js';

export const validators = {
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
};
