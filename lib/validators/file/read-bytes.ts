/** Part of a file as a string with one character for each byte, which signatures can be compared with. */
export async function readBytes(file: Blob, start: number, length: number): Promise<string> {
  // A damaged header can give any start, and Node 20 aborts the whole process when it is NaN.
  if (!(start < file.size)) return '';
  let bytes = '';
  for (const byte of new Uint8Array(await file.slice(start, start + length).arrayBuffer()))
    bytes += String.fromCharCode(byte);
  return bytes;
}

/** The unsigned number in `length` bytes, most significant first. It is `NaN` when they run past the end. */
export function bigEndian(bytes: string, start: number, length: number): number {
  return length ? bigEndian(bytes, start, length - 1) * 256 + bytes.charCodeAt(start + length - 1) : 0;
}

/** As {@link bigEndian}, least significant first. */
export function littleEndian(bytes: string, start: number, length: number): number {
  return length ? bytes.charCodeAt(start) + littleEndian(bytes, start + 1, length - 1) * 256 : 0;
}

const chunkLength = 2 ** 22;

/** Hands a file's bytes to `take` in pieces, so that a large one is never in memory whole. */
export async function readChunks(file: Blob, take: (bytes: Uint8Array) => void): Promise<void> {
  for (let start = 0; start < file.size; start += chunkLength) {
    take(new Uint8Array(await file.slice(start, start + chunkLength).arrayBuffer()));
  }
}
