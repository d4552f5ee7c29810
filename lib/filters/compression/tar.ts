import { createTar } from 'nanotar';
import { joinBytes } from '../../bytes/join-bytes.js';
import { invalidOption, stringOption } from '../../options/checks.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { knownOptions } from '../known-options.js';
import { adapterOption, type CompressionAdapter, tooLarge } from './adapter.js';
import { type ArchiveOptions, chooseEntry } from './archive-entry.js';
import { blockBytes, tarEntries } from './tar-entries.js';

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
