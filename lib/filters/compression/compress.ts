import { type Binary, type Bytes, readBytes } from '../bytes.js';
import { knownOptions } from '../known-options.js';
import type { AsyncConversion } from '../types.js';
import { adapterOption, type CompressionAdapter } from './adapter.js';
import { gz } from './gz.js';

/** Options for `compress`. */
export interface CompressOptions {
  /** The format: `gz()`, the default, `zip()`, `tar()` or your own. */
  adapter?: CompressionAdapter;
}

/** Compresses text, as UTF-8, or bytes. */
export function compress(options?: CompressOptions): AsyncConversion<string | Binary, Bytes> {
  const adapter = adapterOption('Compress', knownOptions('Compress', options, 'adapter').adapter ?? gz(), 'compress');
  return async (value) => {
    const data = await readBytes(value);
    return (data ? await adapter.compress(data) : value) as never;
  };
}
