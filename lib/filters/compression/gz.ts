import { type DeflateOptions, deflateSync, gzipSync, zlibSync } from 'fflate';
import { invalidOption, numberOption } from '../../options/checks.js';
import { knownOptions } from '../../rules/option-names.js';
import type { CompressionAdapter } from './adapter.js';
import { inflate } from './inflate.js';

const modes = {
  compress: { deflate: zlibSync, format: 'deflate' },
  deflate: { deflate: deflateSync, format: 'deflate-raw' },
  gzip: { deflate: gzipSync, format: 'gzip' },
} as const;

/** Options for `gz`. */
export interface GzOptions {
  /** `compress`, the default, is PHP's `gzcompress` (zlib). `deflate` is `gzdeflate`, and `gzip` is `gzencode`. */
  mode?: 'compress' | 'deflate' | 'gzip';
  /** From 0, for none, to 9, the default. */
  level?: number;
}

/** The adapter for zlib, raw deflate and gzip. */
export function gz(options?: GzOptions): Required<CompressionAdapter> {
  const given = knownOptions('Gz', options, 'mode', 'level');
  const mode = (given.mode ?? 'compress') as keyof typeof modes;
  if (!Object.hasOwn(modes, mode)) invalidOption('Gz', 'mode', '"compress", "deflate" or "gzip"');
  const level = numberOption('Gz', 'level', given.level, 9) as DeflateOptions['level'];
  if (!/^\d$/.test(`${level}`)) invalidOption('Gz', 'level', 'a whole number from 0 to 9');
  const { deflate, format } = modes[mode];
  return {
    compress: (data) => deflate(data, { level }),
    decompress: (data, maxBytes) => inflate(data, format, maxBytes),
  };
}
