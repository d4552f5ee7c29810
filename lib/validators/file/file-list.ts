import { castToList } from '../../php/casts.js';
import { isChosenFile, isFile } from './is-file.js';

/** What a file input gave, as a list: from an array, a `FileList` or one value. An input left empty gives none. */
export function toList(value: unknown): unknown[] {
  const isFileList = Object.prototype.toString.call(value) === '[object FileList]';
  const items = isFileList ? Object.values(value as FileList) : castToList(value);
  return items.filter((item) => item != null && item !== '' && (!isFile(item) || isChosenFile(item)));
}
