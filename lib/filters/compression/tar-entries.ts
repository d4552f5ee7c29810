import type { Bytes } from '../bytes.js';
import { corrupt } from './adapter.js';

/** A tar archive is made of blocks of this size. */
export const blockBytes = 512;

const text = (bytes: Bytes): string => new TextDecoder().decode(bytes).split('\0', 1)[0] ?? '';
const octal = (bytes: Bytes): number => (/^ *[0-7]+ *$/.test(text(bytes)) ? Number.parseInt(text(bytes), 8) : NaN);

/** The sum of a header's bytes, with its own checksum counted as spaces. */
const checksum = (header: Bytes): number =>
  header.reduce((sum, byte, index) => sum + (index >= 148 && index < 156 ? 32 : byte), 0);

/** Lists an archive's regular files. nanotar's reader checks no header, and takes a cut archive for a whole one. */
export function tarEntries(archive: Bytes): { name: string; data: Bytes }[] {
  const entries = [];
  let longName: string | undefined;
  for (let offset = 0; offset + blockBytes <= archive.length; ) {
    const header = archive.subarray(offset, offset + blockBytes);
    if (header.every((byte) => !byte)) return entries;
    const size = octal(header.subarray(124, 136));
    if (!(size >= 0) || octal(header.subarray(148, 156)) !== checksum(header)) break;
    const data = archive.subarray(offset + blockBytes, offset + blockBytes + size);
    offset += blockBytes * (1 + Math.ceil(size / blockBytes));

    // A long name comes as an entry of its own before the file (GNU and pax), or split in two (ustar).
    const type = text(header.subarray(156, 157)) || '0';
    const folder = text(header.subarray(257, 263)) === 'ustar' ? text(header.subarray(345, 500)) : '';
    const name = longName ?? (folder && `${folder}/`) + text(header.subarray(0, 100));
    if (type === '0' && !name.endsWith('/')) entries.push({ name, data });
    longName = type === 'L' ? text(data) : type === 'x' ? /^\d+ path=(.*)/m.exec(text(data))?.[1] : undefined;
  }
  throw corrupt('tar');
}
