import { fromBase64, toBase64 } from '../../bytes/base64.js';
import type { Bytes } from '../bytes.js';

/** The bytes of a Base64 text, which may have line breaks, or `undefined` unless it is the one way to write them. */
export function fromExactBase64(text: string): Bytes | undefined {
  const bytes = fromBase64(text);
  // Decoding overlooks the spare bits of the last character, so a changed text could give the same bytes.
  return bytes && toBase64(bytes) === text.replace(/\s/g, '') ? bytes : undefined;
}
