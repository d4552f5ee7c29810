import { bigEndian, littleEndian, readBytes } from './read-bytes.js';
import { typeBySignature } from './signatures.js';

type Size = [width: number, height: number];

/** No real JPEG has this many segments before its frame. The limit keeps a crafted one from holding up the page. */
const maxSegments = 1000;

/** Hops from segment to segment, so that megabytes of metadata are never read. */
async function jpegSize(file: Blob): Promise<Size | undefined> {
  let start = 2;
  for (let count = 0; count < maxSegments; count++) {
    const bytes = await readBytes(file, start, 9);
    const marker = bytes.charCodeAt(1);
    if (bytes.length < 9) return undefined;
    if (bytes[0] !== '\xff' || marker === 0xff || marker === 0) start++;
    else if (marker === 0xd9 || marker === 0xda) return undefined;
    else if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return [bigEndian(bytes, 7, 2), bigEndian(bytes, 5, 2)];
    else start += 2 + bigEndian(bytes, 2, 2);
  }
  return undefined;
}

async function tiffSize(file: Blob, head: string): Promise<Size> {
  const read = head[0] === 'I' ? littleEndian : bigEndian;
  const directory = await readBytes(file, read(head, 4, 4), 4096);
  const size: Size = [0, 0];
  for (let entry = 2; entry < Math.min(read(directory, 0, 2) * 12, directory.length); entry += 12) {
    const tag = read(directory, entry, 2);
    const isShort = read(directory, entry + 2, 2) === 3;
    if (tag === 256 || tag === 257) size[tag - 256] = read(directory, entry + 8, isShort ? 2 : 4);
  }
  return size;
}

function webpSize(head: string): Size | undefined {
  if (head.startsWith('VP8 ', 12)) return [littleEndian(head, 26, 2) & 0x3fff, littleEndian(head, 28, 2) & 0x3fff];
  if (head.startsWith('VP8X', 12)) return [littleEndian(head, 24, 3) + 1, littleEndian(head, 27, 3) + 1];
  const bits = littleEndian(head, 21, 4);
  return head.startsWith('VP8L', 12) && bits >= 0 ? [(bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1] : undefined;
}

function bitmapSize(head: string): Size {
  if (head[14] === '\x0c') return [littleEndian(head, 18, 2), littleEndian(head, 20, 2)];
  // A negative height means that the rows run from the top.
  return [littleEndian(head, 18, 4), Math.abs(littleEndian(head, 22, 4) | 0)];
}

/** PHP takes the last of the icons with the most colours. A side of 0 stands for 256. */
function iconSize(head: string): Size {
  const entries = Array.from({ length: littleEndian(head, 4, 1) }, (_, index) => 6 + index * 16);
  const depth = (entry: number): number => littleEndian(head, entry + 6, 2);
  const best = entries.reduce((chosen, entry) => (depth(entry) >= depth(chosen) ? entry : chosen), 6);
  const side = (at: number): number => (head[at] === '\0' ? 256 : head.charCodeAt(at));
  return [side(best), side(best + 1)];
}

/** The two 32-bit numbers that stand `skip` bytes after the name of a box. */
function boxNumbers(head: string, name: string, skip: number): Size {
  const start = head.includes(name) ? head.indexOf(name) + skip : head.length;
  return [bigEndian(head, start, 4), bigEndian(head, start + 4, 4)];
}

const readers: Record<string, (head: string, file: Blob) => Size | undefined | Promise<Size | undefined>> = {
  'image/png': (head) => boxNumbers(head, 'IHDR', 4),
  'image/gif': (head) => [littleEndian(head, 6, 2), littleEndian(head, 8, 2)],
  'image/jpeg': (_, file) => jpegSize(file),
  'image/webp': webpSize,
  'image/x-ms-bmp': bitmapSize,
  'image/tiff': (head, file) => tiffSize(file, head),
  'image/vnd.adobe.photoshop': (head) => [bigEndian(head, 18, 4), bigEndian(head, 14, 4)],
  'image/vnd.microsoft.icon': iconSize,
  'image/jp2': (head) => boxNumbers(head, 'ihdr', 4).reverse() as Size,
  'image/avif': (head) => boxNumbers(head, 'ispe', 8),
};

/** An image's size as its header states it, like PHP's `getimagesize`. No pixels are decoded and none are rotated. */
export async function measureImage(file: Blob): Promise<Size | undefined> {
  const head = await readBytes(file, 0, 4096);
  const size = await readers[typeBySignature(head) ?? '']?.(head, file);
  return size?.every((side) => side > 0) ? size : undefined;
}
