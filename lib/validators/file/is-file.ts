import { castToList } from '../../php/casts.js';

/** Whether `value` is a `File` or a `Blob`. Unlike `instanceof`, this also knows one from another frame. */
export function isFile(value: unknown): value is File {
  return (
    typeof (value as Partial<File> | undefined)?.arrayBuffer === 'function' && typeof (value as File).size === 'number'
  );
}

/** Whether `value` is a file that someone chose. A file input left empty sends one with no name and no bytes. */
export function isChosenFile(value: unknown): value is File {
  return isFile(value) && (value.name !== '' || value.size > 0);
}

/** The message for a value that is not a chosen file. */
export const noFile = 'Choose a file.';

/** The message for a file whose bytes can't be had. */
export const unreadable = 'The file could not be read. Choose it again.';

/** What a file input gave, as a list: from an array, a `FileList` or one value. An input left empty gives none. */
export function toList(value: unknown): unknown[] {
  const isFileList = Object.prototype.toString.call(value) === '[object FileList]';
  const items = isFileList ? Object.values(value as FileList) : castToList(value);
  return items.filter((item) => item != null && item !== '' && (!isFile(item) || isChosenFile(item)));
}
