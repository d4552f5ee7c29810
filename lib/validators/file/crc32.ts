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
