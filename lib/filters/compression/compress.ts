import { invalidOption, numberOption } from '../../options/checks.js';
import { knownOptions } from '../../rules/option-names.js';
import { type Binary, type Bytes, type OutputOption, outputOption, readBytes, type Unpacked } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import type { AsyncConversion, Filter } from '../types.js';
import { adapterOption, type CompressionAdapter, tooLarge } from './adapter.js';
import { gz } from './gz.js';
import { inflate } from './inflate.js';

/** Options for `compress`. */
export interface CompressOptions {
  /** The format: `gz()`, the default, `zip()`, `tar()` or your own. */
  adapter?: CompressionAdapter;
}

/** Compresses text, as UTF-8, or bytes. */
export function compress(options?: CompressOptions): AsyncConversion<string | Binary, Bytes>;
export function compress(options?: CompressOptions): Filter {
  const adapter = adapterOption('Compress', knownOptions('Compress', options, 'adapter').adapter ?? gz(), 'compress');
  return async (value) => {
    const data = await readBytes(value);
    return data ? await adapter.compress(data) : value;
  };
}

/** Options for `decompress`. */
export interface DecompressOptions<Output extends 'text' | 'bytes' = 'text' | 'bytes'> extends OutputOption<Output> {
  /** The format: `gz()`, the default, `zip()`, `tar()`, `bz2()` or your own. */
  adapter?: CompressionAdapter;
  /** The most that the data may unpack to. The default is 64 MiB. */
  maxBytes?: number;
}

const rule = 'Decompress';

/** What `gz()` reads, without bringing its compressor along. */
const zlib: CompressionAdapter = { decompress: (data, maxBytes) => inflate(data, 'deflate', maxBytes) };

/** Decompresses bytes. Rejects with a `FilterError` if they are damaged, or unpack to more than `maxBytes`. */
export function decompress<Output extends 'text' | 'bytes' = 'text'>(
  options?: DecompressOptions<Output>,
): AsyncConversion<Binary, Unpacked<Output>>;
export function decompress<Output extends 'text' | 'bytes' = 'text'>(options?: DecompressOptions<Output>): Filter {
  const given = knownOptions(rule, options, 'adapter', 'maxBytes', 'output');
  const adapter = adapterOption(rule, given.adapter ?? zlib, 'decompress');
  const finish = outputOption(rule, given.output);
  const maxBytes = numberOption(rule, 'maxBytes', given.maxBytes, 64 * 2 ** 20);
  if (maxBytes < 0 || Math.floor(maxBytes) !== maxBytes) invalidOption(rule, 'maxBytes', 'a whole number, 0 or more');
  return async (value) => {
    if (typeof value === 'string') {
      throw new FilterError(
        'unsupported',
        "A string can't hold compressed data. Pass a Uint8Array, ArrayBuffer or Blob.",
      );
    }
    const data = await readBytes(value);
    if (!data) return value;
    if (!data.length) throw new FilterError('corrupt', 'The compressed data is empty.');
    const unpacked = await adapter.decompress(data, maxBytes);
    if (unpacked.length > maxBytes) throw tooLarge(maxBytes);
    return finish(unpacked as Bytes);
  };
}
