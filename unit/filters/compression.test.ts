import { constants, deflateRawSync, deflateSync, gzipSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { createTar } from 'nanotar';
import { describe, expect, test } from 'vitest';
import { bz2, compress, decompress, FilterError, filter, gz, tar, zip } from 'xnode-sdk/filters';
import { bomb, greeting } from './bz2-samples.js';
import { noise } from './noise.js';

const adapters = {
  zlib: gz(),
  'raw deflate': gz({ mode: 'deflate' }),
  gzip: gz({ mode: 'gzip' }),
  zip: zip(),
  tar: tar(),
  'tar.gz': tar({ mode: gz({ mode: 'gzip' }) }),
};
const text = '\ufeffGrüße, 日本. '.repeat(20);
const bytes = (content: string) => new TextEncoder().encode(content);

describe.each(Object.entries(adapters))('%s', (name, adapter) => {
  const [pack, unpack] = [compress({ adapter }), decompress({ adapter })];

  test('text and a megabyte of bytes come back whole', async () => {
    for (const content of ['', text, 'x'.repeat(9728)]) expect(await unpack(await pack(content))).toBe(content);
    const content = noise(1_000_000);
    expect(Buffer.compare(await decompress({ adapter, output: 'bytes' })(await pack(content)), content)).toBe(0);
  });

  test('the limit is exact', async () => {
    const packed = await pack('x'.repeat(5000));
    expect(await decompress({ adapter, maxBytes: 5000 })(packed)).toHaveLength(5000);
    await expect(decompress({ adapter, maxBytes: 4999 })(packed)).rejects.toMatchObject({ code: 'tooLarge' });
  });

  test('a refusal names the limit that was set', async () => {
    const packed = await pack('x'.repeat(100_000));
    await expect(decompress({ adapter, maxBytes: 10 })(packed)).rejects.toThrow('more than 10 bytes');
  });

  test('data cut anywhere is an error', async () => {
    const packed = await pack(text);
    // What follows a tar's first empty block is only padding.
    for (let length = 0; length < (name === 'tar' ? 1536 : packed.length); length++) {
      await expect(unpack(packed.subarray(0, length))).rejects.toMatchObject({ code: 'corrupt' });
    }
  });
});

test.each([
  ['zlib', gz(), deflateSync(text), text],
  ['gzip', gz({ mode: 'gzip' }), gzipSync(text), text],
  ['zip', zip(), zipSync({ a: bytes(text) }), text],
  ['a stored zip', zip(), zipSync({ a: bytes(text) }, { level: 0 }), text],
  ['bzip2', bz2(), greeting, 'Grüße aus bzip2\n'],
])('a changed byte in %s never changes the result', async (_, adapter, packed, content) => {
  const unpack = decompress({ adapter });
  expect(await unpack(packed)).toBe(content);
  let refusals = 0;
  for (let index = 0; index < packed.length; index++) {
    for (const mask of [1, 0x80]) {
      const result = await unpack(packed.map((byte, at) => (at === index ? byte ^ mask : byte))).catch(
        (error) => error,
      );
      if (result === content) continue;
      expect(result).toBeInstanceOf(FilterError);
      refusals++;
    }
  }
  expect(refusals).toBeGreaterThan(packed.length / 2);
});

test('any bytes give a result or a FilterError', async () => {
  const starts = fc.constantFrom([], [0x78, 0x9c], [...greeting.subarray(0, 20)], [0x50, 0x4b, 5, 6]);
  const anyAdapter = fc.constantFrom(...Object.values(adapters), bz2());
  const property = fc.asyncProperty(anyAdapter, starts, fc.uint8Array({ size: 'large' }), (adapter, start, rest) =>
    decompress({ adapter, output: 'bytes' })(Uint8Array.of(...start, ...rest)).then(
      (result) => result instanceof Uint8Array,
      (error) => error instanceof FilterError,
    ),
  );
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

test('bzip2 cut anywhere is an error', async () => {
  for (let length = 0; length < greeting.length; length++) {
    await expect(decompress({ adapter: bz2() })(greeting.subarray(0, length))).rejects.toMatchObject({
      code: 'corrupt',
    });
  }
});

describe('a bomb is refused before its end, where the damage would be seen', () => {
  const megabyte = deflateRawSync(Buffer.alloc(1e6), { finishFlush: constants.Z_FULL_FLUSH });
  const fiveGigabytesCut = Buffer.concat(Array(5000).fill(megabyte));

  test('as deflate, under the default limit', async () => {
    const refusal = decompress({ adapter: gz({ mode: 'deflate' }) })(fiveGigabytesCut);
    await expect(refusal).rejects.toThrow('more than 67108864 bytes');
  });

  test('as a zip that lies about its size', async () => {
    const archive = Buffer.from(zipSync({ a: fiveGigabytesCut }, { level: 0 }));
    const record = archive.lastIndexOf('PK\x01\x02');
    archive.writeUint16LE(8, record + 10);
    archive.writeUint32LE(10, record + 24);
    await expect(decompress({ adapter: zip(), maxBytes: 1e6 })(archive)).rejects.toMatchObject({ code: 'tooLarge' });
  });

  test('as bzip2', async () => {
    const refusal = decompress({ adapter: bz2(), maxBytes: 1e6 })(bomb.subarray(0, -1));
    await expect(refusal).rejects.toMatchObject({ code: 'tooLarge' });
  });
});

test.each([
  ['zip', zip, zipSync({ 'folder/': new Uint8Array(), a: bytes('A'), 'folder/b': bytes('B') })],
  ['tar', tar, createTar([{ name: 'folder' }, { name: 'a', data: 'A' }, { name: 'folder/b', data: 'B' }])],
])('a %s of several files needs a target', async (_, adapter, archive) => {
  expect(await decompress({ adapter: adapter({ target: 'folder/b' }) })(archive)).toBe('B');
  await expect(decompress({ adapter: adapter() })(archive)).rejects.toThrow(/more than one file.*"a", "folder\/b"/);
  await expect(decompress({ adapter: adapter({ target: 'c' }) })(archive)).rejects.toThrow('no file named "c"');
});

test('a tar with a damaged header is an error', async () => {
  const archive = createTar([{ name: 'a', data: 'A' }]).fill(0x62, 0, 1);
  await expect(decompress({ adapter: tar() })(archive)).rejects.toMatchObject({ code: 'corrupt' });
});

test('a Blob, an ArrayBuffer and a view into a larger buffer are read alike', async () => {
  for (const value of [new Blob(['abc']), bytes('abc').buffer, new DataView(bytes('-abc-').buffer, 1, 3)]) {
    expect(`${inflateSync(await compress()(value))}`).toBe('abc');
  }
});

test('a string is refused by Decompress, and other values pass both filters', async () => {
  await expect(decompress()('x\x9c')).rejects.toThrow('Pass a Uint8Array');
  expect([await compress()(null), await decompress()(5)]).toEqual([null, 5]);
});

test('an adapter of your own is used, and held to the limit', async () => {
  const adapter = {
    compress: async (data: Uint8Array) => data.reverse(),
    decompress: (data: Uint8Array) => data.reverse(),
  };
  expect(await filter('Compress', 'abc', { adapter })).toEqual(bytes('cba'));
  expect(await decompress({ adapter })(bytes('cba'))).toBe('abc');
  await expect(decompress({ adapter, maxBytes: 2 })(bytes('cba'))).rejects.toMatchObject({ code: 'tooLarge' });
});

test("adapters are found by Laminas's names and options", async () => {
  const options = { adapter: 'Laminas\\Filter\\Compress\\Gz', adapter_options: { mode: 'deflate', level: '3' } };
  expect(await filter('Decompress', deflateRawSync('abc'), options)).toBe('abc');
  expect(await filter('Decompress', greeting, { adapter: 'bz2', options: { blocksize: 4 } })).toContain('bzip2');
});
