import { createTar } from 'nanotar';
import { joinBytes } from '../../bytes/join-bytes.js';
import { invalidOption, stringOption } from '../../options/checks.js';
import { knownOptions } from '../../rules/option-names.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import {
  type ArchiveOptions,
  adapterOption,
  type CompressionAdapter,
  chooseEntry,
  corrupt,
  tooLarge,
} from './adapter.js';

/** A tar archive is made of blocks of this size. */
const blockBytes = 512;

const text = (bytes: Bytes): string => new TextDecoder().decode(bytes).split('\0', 1)[0] ?? '';
const octal = (bytes: Bytes): number => (/^ *[0-7]+ *$/.test(text(bytes)) ? Number.parseInt(text(bytes), 8) : NaN);

/** The sum of a header's bytes, with its own checksum counted as spaces. */
const checksum = (header: Bytes): number =>
  header.reduce((sum, byte, index) => sum + (index >= 148 && index < 156 ? 32 : byte), 0);

/** Lists an archive's regular files. nanotar's reader checks no header, and takes a cut archive for a whole one. */
function tarEntries(archive: Bytes): { name: string; data: Bytes }[] {
  const entries = [];
  let longName: string | undefined;
  for (let offset = 0; offset + blockBytes <= archive.length; ) {
    const header = archive.subarray(offset, offset + blockBytes);
    if (header.every((byte) => !byte)) return entries;
    const size = octal(header.subarray(124, 136));
    if (!(size >= 0) || octal(header.subarray(148, 156)) !== checksum(header)) break;
    const data = archive.subarray(offset + blockBytes, offset + blockBytes + size);
    offset += blockBytes * (1 + Math.ceil(size / blockBytes));

    // A long name comes as an entry of its own before the file (GNU and pax), or split in two (ustar).
    const type = text(header.subarray(156, 157)) || '0';
    const folder = text(header.subarray(257, 263)) === 'ustar' ? text(header.subarray(345, 500)) : '';
    const name = longName ?? (folder && `${folder}/`) + text(header.subarray(0, 100));
    if (type === '0' && !name.endsWith('/')) entries.push({ name, data });
    longName = type === 'L' ? text(data) : type === 'x' ? /^\d+ path=(.*)/m.exec(text(data))?.[1] : undefined;
  }
  throw corrupt('tar');
}

/** Options for `tar`. */
export interface TarOptions extends ArchiveOptions {
  /** How the archive as a whole is compressed, if it is: `gz({ mode: 'gzip' })` for a `.tar.gz`. */
  mode?: CompressionAdapter;
}

/** Room for headers and padding, so that a file of exactly `maxBytes` can be read from a compressed archive. */
const framingBytes = 32_768;

/** The adapter for one file in a tar archive. */
export function tar(options?: TarOptions): CompressionAdapter {
  const given = knownOptions('Tar', options, 'target', 'mode');
  const target = stringOption('Tar', 'target', given.target, '');
  const outer = (given.mode ?? { compress: unchanged, decompress: unchanged }) as CompressionAdapter;
  if (typeof outer.decompress !== 'function') invalidOption('Tar', 'mode', "an adapter, such as gz({ mode: 'gzip' })");

  const compress = (data: Bytes): Uint8Array | Promise<Uint8Array> => {
    // nanotar doesn't always leave room for the two empty blocks that end an archive.
    const archive = joinBytes([createTar([{ name: target || 'tar.tmp', data }]), new Uint8Array(2 * blockBytes)]);
    return adapterOption('Tar', outer, 'compress').compress(archive);
  };
  return {
    // A getter, so that a name that can be read but not written is refused only when a Compress filter is made.
    get compress() {
      if (new TextEncoder().encode(target).length > 100) invalidOption('Tar', 'target', 'at most 100 bytes long');
      return outer.compress && compress;
    },
    async decompress(data, maxBytes) {
      try {
        const archive = (await outer.decompress(data, maxBytes + framingBytes)) as Bytes;
        return chooseEntry(tarEntries(archive), target).data.slice();
      } catch (error) {
        // The message should name the limit that the user set.
        throw error instanceof FilterError && error.code === 'tooLarge' ? tooLarge(maxBytes) : error;
      }
    },
  };
}

function unchanged(data: Bytes): Bytes {
  return data;
}
