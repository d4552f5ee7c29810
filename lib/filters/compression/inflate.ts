import { joinBytes } from '../../bytes/join-bytes.js';
import type { Bytes } from '../bytes.js';
import { corrupt, tooLarge } from './adapter.js';

/** A runtime may inflate all it is given at once, and deflate expands at most 1,032 times: 4 MB for a slice. */
const sliceBytes = 4096;

const formatNames = { deflate: 'zlib', 'deflate-raw': 'raw deflate', gzip: 'gzip' };

/** Inflates with the platform's zlib, which checks lengths and checksums, and stops once past `maxBytes`. */
export async function inflate(data: Bytes, format: keyof typeof formatNames, maxBytes: number): Promise<Bytes> {
  const { readable, writable } = new DecompressionStream(format);
  // Whatever makes a write fail makes the reading below fail too.
  feed(writable.getWriter(), data).catch(() => {});
  const reader = readable.getReader();
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= maxBytes; ) {
    const { done, value } = await reader.read().catch((cause) => Promise.reject(corrupt(formatNames[format], cause)));
    if (done) return joinBytes(chunks);
    chunks.push(value);
    total += value.length;
  }
  await reader.cancel().catch(() => {});
  throw tooLarge(maxBytes);
}

async function feed(writer: WritableStreamDefaultWriter<Bytes>, data: Bytes): Promise<void> {
  for (let start = 0; start < data.length; start += sliceBytes) {
    await writer.write(data.subarray(start, start + sliceBytes));
  }
  await writer.close();
}
