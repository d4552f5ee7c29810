import decoder from '@openpgp/unbzip2-stream/lib/bzip2.js';
import { joinBytes } from '../../bytes/join-bytes.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { type CompressionAdapter, corrupt, tooLarge } from './adapter.js';

const blockUnit = 100_000;

/** The adapter for bzip2. It only reads. */
export function bz2(): CompressionAdapter {
  return { decompress: unpackBz2 };
}

function unpackBz2(data: Bytes, maxBytes: number): Bytes {
  let position = 0;
  const readBits = (count: number | null): number => {
    const end = position + (count ?? -position & 7);
    if (end > data.length * 8) throw corrupt('bzip2');
    let bits = 0;
    for (; position < end; position++)
      bits = (bits << 1) | (((data[(position / 8) | 0] ?? 0) >> (7 - (position & 7))) & 1);
    return bits;
  };

  let output: Bytes = new Uint8Array(blockUnit);
  let length = 0;
  const write = (byte: number): void => {
    if (length >= maxBytes) throw tooLarge(maxBytes);
    if (length === output.length) output = joinBytes([output, new Uint8Array(Math.min(length, maxBytes - length))]);
    output[length++] = byte;
  };

  const workspace = new Int32Array(9 * blockUnit);
  try {
    // Parallel compressors write several streams, one after another.
    do {
      const blockSize = decoder.header(readBits) * blockUnit;
      let checksum: number | null = 0;
      while (checksum !== null) checksum = decoder.decompress(readBits, write, workspace, blockSize, checksum);
    } while (position < data.length * 8);
  } catch (error) {
    throw error instanceof FilterError ? error : corrupt('bzip2', error);
  }
  return output.slice(0, length);
}
