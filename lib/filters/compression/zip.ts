import { gzipSync, zipSync } from 'fflate';
import { invalidOption, stringOption } from '../../options/checks.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { knownOptions } from '../known-options.js';
import { type CompressionAdapter, corrupt, tooLarge } from './adapter.js';
import { type ArchiveOptions, chooseEntry } from './archive-entry.js';
import { inflate } from './inflate.js';
import { type ZipEntry, zipEntries } from './zip-entries.js';

const method = { stored: 0, deflated: 8 };

/** The adapter for one file in a zip archive. */
export function zip(options?: ArchiveOptions): Required<CompressionAdapter> {
  const target = stringOption('Zip', 'target', knownOptions('Zip', options, 'target').target, '');
  // fflate keeps the names as keys of a plain object.
  if (target === '__proto__' || target.endsWith('/')) invalidOption('Zip', 'target', 'the name of a file');
  return {
    compress: (data) => zipSync({ [target || 'zip.tmp']: data }, { level: 9 }),
    decompress: (data, maxBytes) => unpackEntry(chooseEntry(zipEntries(data), target), maxBytes),
  };
}

async function unpackEntry(entry: ZipEntry, maxBytes: number): Promise<Bytes> {
  if (entry.isEncrypted || !Object.values(method).includes(entry.method)) {
    const problem = entry.isEncrypted ? 'has a password' : `is packed with method ${entry.method}`;
    throw new FilterError('unsupported', `The zipped file ${problem}. Zip it with plain deflate.`);
  }
  if (entry.size > maxBytes) throw tooLarge(maxBytes);
  // The stated size may be a lie, so the limit holds while inflating too.
  const content =
    entry.method === method.stored ? entry.data.slice() : await inflate(entry.data, 'deflate-raw', maxBytes);
  if (content.length !== entry.size || crc32(content) !== entry.checksum) throw corrupt('zip');
  return content;
}

/** fflate doesn't export its CRC-32, but ends every gzip stream with it and the length. */
function crc32(content: Bytes): number {
  return new DataView(gzipSync(content, { level: 0 }).slice(-8).buffer).getUint32(0, true);
}
