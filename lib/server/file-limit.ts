import { isEncodedFile } from '../contract/files.js';
import { invalidArgument } from '../protocol/codes.js';
import { isStruct } from '../protocol/encode-value.js';
import { XException } from '../protocol/exception.js';

/** A `File` costs far more memory than the few bytes that can describe one. */
export const mostFiles = 1000;

export function refuseOver(limit: number, things: string): never {
  throw new XException(`The request has more than ${limit} ${things}.`, invalidArgument);
}

/** Refuses values that hold too many encoded files, before any is decoded. */
export function limitFiles(roots: Iterable<unknown>): void {
  const values = [...roots];
  let count = 0;
  for (const value of values) {
    if (!Array.isArray(value) && !isStruct(value)) continue;
    if (isEncodedFile(value as object) && ++count > mostFiles) refuseOver(mostFiles, 'files');
    for (const item of Object.values(value)) if (typeof item === 'object') values.push(item);
  }
}
