function isAscii(text: string): boolean {
  if (text.length > 32) return !/[^\0-\x7f]/.test(text);
  // For short text, starting a pattern costs more than the loop.
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) return false;
  }
  return true;
}

/** Text as PHP holds it: one character, U+0000 to U+00FF, for each of its UTF-8 bytes. */
export function toBytes(text: string): string {
  if (isAscii(text)) return text;
  // Runs are cut short because a call takes only so many arguments.
  return text.replace(/[^\0-\x7f]{1,999}/gu, (run) => String.fromCharCode(...new TextEncoder().encode(run)));
}

/** The reverse of `toBytes`. Bytes that are not UTF-8 become U+FFFD. */
export function fromBytes(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

/** A message cut to `length` bytes, the last three of them dots, as both frameworks cut theirs. */
export function shorten(message: string, length: number): string {
  const bytes = new TextEncoder().encode(message);
  if (bytes.length <= length) return message;
  // The cut may go through a character. Decoding as a stream leaves that half out.
  return `${new TextDecoder().decode(bytes.subarray(0, length - 3), { stream: true })}...`;
}
