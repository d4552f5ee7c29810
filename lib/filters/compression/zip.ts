import { gzipSync, zipSync } from 'fflate';
import { invalidOption, stringOption } from '../../options/checks.js';
import { knownOptions } from '../../rules/option-names.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { type ArchiveOptions, type CompressionAdapter, chooseEntry, corrupt, tooLarge } from './adapter.js';
import { inflate } from './inflate.js';

/** A file in a zip archive, still packed. */
interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  /** The unpacked size that the archive states. */
  size: number;
  data: Bytes;
}

const signature = { file: 0x04034b50, directory: 0x02014b50, end: 0x06054b50, zip64: 0x07064b50 };
const recordBytes = { file: 30, directory: 46, end: 22, zip64: 20 };
const longestComment = 0xffff;

/** Lists an archive's files from its central directory. fflate's reader checks neither their sizes nor checksums. */
function zipEntries(archive: Bytes): ZipEntry[] {
  const slice = (start: number, length: number): Bytes => {
    if (start < 0 || start + length > archive.length) throw corrupt('zip');
    return archive.subarray(start, start + length);
  };
  const number = (start: number, length: number): number =>
    slice(start, length).reduceRight((total, byte) => total * 256 + byte, 0);

  let end = archive.length - recordBytes.end;
  const earliestEnd = end - longestComment;
  while (number(end, 4) !== signature.end) if (--end < earliestEnd) throw corrupt('zip');
  slice(end + recordBytes.end, number(end + 20, 2));
  if (end >= recordBytes.zip64 && number(end - recordBytes.zip64, 4) === signature.zip64) {
    throw new FilterError('unsupported', 'The archive is in the Zip64 format. Write it as a plain zip, under 4 GB.');
  }

  const entries: ZipEntry[] = [];
  let record = number(end + 16, 4);
  for (let left = number(end + 10, 2); left > 0; left--) {
    const file = number(record + 42, 4);
    if (number(record, 4) !== signature.directory || number(file, 4) !== signature.file) throw corrupt('zip');
    const nameBytes = number(record + 28, 2);
    entries.push({
      name: new TextDecoder().decode(slice(record + recordBytes.directory, nameBytes)),
      isEncrypted: !!(number(record + 8, 2) & 1),
      method: number(record + 10, 2),
      checksum: number(record + 16, 4),
      size: number(record + 24, 4),
      data: slice(file + recordBytes.file + number(file + 26, 2) + number(file + 28, 2), number(record + 20, 4)),
    });
    record += recordBytes.directory + nameBytes + number(record + 30, 2) + number(record + 32, 2);
  }
  if (record !== end) throw corrupt('zip');
  return entries.filter(({ name }) => !name.endsWith('/'));
}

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
