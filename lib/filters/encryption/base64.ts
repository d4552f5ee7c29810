import type { Bytes } from '../bytes.js';

/** Few enough to pass as the arguments of one call. */
const sliceBytes = 8192;

/** Standard Base64 with padding, as PHP's `base64_encode` writes it. */
export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += sliceBytes) {
    binary += String.fromCharCode(...bytes.subarray(start, start + sliceBytes));
  }
  return btoa(binary);
}

/** The bytes of a Base64 text, which may have line breaks, or `undefined` if it isn't one. */
export function fromBase64(text: string): Bytes | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  // atob overlooks the spare bits of the last character, so a changed text could give the same bytes.
  if (btoa(binary) !== text.replace(/\s/g, '')) return undefined;
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
