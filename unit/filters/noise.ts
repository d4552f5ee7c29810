import { createCipheriv } from 'node:crypto';

/** Bytes that don't compress, the same on every run. */
export function noise(length: number): Uint8Array<ArrayBuffer> {
  return new Uint8Array(createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length)));
}
