import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';

/** A hash that is fed in pieces. */
export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** What eight turns of `shift` make of each byte. */
function tableOf(start: (byte: number) => number, shift: (remainder: number) => number): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = start(byte);
    for (let turn = 0; turn < 8; turn++) remainder = shift(remainder);
    return remainder;
  });
}

function checksum(next: (remainder: number, byte: number) => number, isLittleEndian: boolean): Hasher {
  let remainder = -1;
  return {
    update(bytes) {
      remainder = bytes.reduce(next, remainder);
    },
    digest() {
      const view = new DataView(new ArrayBuffer(4));
      view.setInt32(0, ~remainder, isLittleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

/** PHP's `crc32` hash: the checksum of bzip2, written with its lowest byte first. */
export function crc32Hasher(): Hasher {
  const table = tableOf(
    (byte) => byte << 24,
    (remainder) => (remainder << 1) ^ (remainder < 0 ? 0x04c11db7 : 0),
  );
  return checksum((remainder, byte) => (remainder << 8) ^ (table[(remainder >>> 24) ^ byte] as number), true);
}

/** PHP's `crc32b` hash: the checksum of zip and PNG. */
export function crc32bHasher(): Hasher {
  const table = tableOf(
    (byte) => byte,
    (remainder) => (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0),
  );
  return checksum((remainder, byte) => (remainder >>> 8) ^ (table[(remainder ^ byte) & 0xff] as number), false);
}

// WebCrypto has no MD5, can't be fed in pieces, and is missing from a page served over plain HTTP.

export const md5Hasher = (): Hasher => md5.create();
export const sha1Hasher = (): Hasher => sha1.create();
export const sha224Hasher = (): Hasher => sha224.create();
export const sha256Hasher = (): Hasher => sha256.create();
export const sha384Hasher = (): Hasher => sha384.create();
export const sha512Hasher = (): Hasher => sha512.create();
