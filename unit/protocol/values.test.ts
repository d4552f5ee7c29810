import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeJson, decodeValue } from '../../lib/protocol/decode-value.js';
import { encodeValue } from '../../lib/protocol/encode-value.js';

const instant = new Date('2024-02-29T23:05:09Z');

describe('decodeValue', () => {
  test.each([
    [0, '', null],
    [0, 'null', null],
    [1, '', false],
    [1, 'true', true],
    [1, '\uFEFF\r\n1\n', true],
    [2, '-12', -12],
    [2, '9007199254740993', 9007199254740993n],
    [3, '1.0E+25', 1e25],
    [3, '3', 3],
    [4, '\uFEFF a\n', '\uFEFF a\n'],
    [
      5,
      '[9007199254740993,"9007199254740993",0.12345678901234568]',
      [9007199254740993n, '9007199254740993', 0.12345678901234568],
    ],
    [6, '[]', {}],
    [7, ' () => 1', ' () => 1'],
    [8, 'aGVs\r\nbG8=', new TextEncoder().encode('hello')],
    [9, '2024-03-01T00:05:09+0100', instant],
    [9, '2024-03-01T00:05:09+01:00', instant],
    [9, '2024-02-29T23:05:09', instant],
    [9, '2024-02-29T23:05:09.250000Z', new Date(instant.getTime() + 250)],
  ])('reads type %i from %j', (type, text, value) => {
    expect(decodeValue(type, text)).toEqual(value);
  });

  test.each([
    [0, ['0', 'Warning: x']],
    [1, ['2', 'yes', '11']],
    [2, ['', '12abc', '1.5', '1e3', '0x10', 'Warning: x\n12', '1'.repeat(1001)]],
    [3, ['', '.', '1,5', 'INF', 'NAN', '1e999', '0x10', '1-2']],
    [5, ['', '{}', '[1,', '[1]x', `[${'1'.repeat(1001)}]`]],
    [6, ['[1]', 'null', '{"a":}']],
    [8, ['a', '!!!!']],
    [9, ['', '2024-02-30T00:00:00Z', '2024-02-29', '2024-02-29T25:00:00Z', '2024-02-29T10:00:00+99:00', 'March 1']],
  ])('refuses text that is not of type %i', (type, texts) => {
    for (const text of texts) expect(decodeValue(type, text), text).toBeUndefined();
  });

  test('refuses a megabyte of near misses for every type that has a syntax', () => {
    for (const type of [0, 1, 2, 3, 5, 6, 8, 9]) {
      for (const unit of ['1', ' ', '[', '"', '\\', '.']) {
        expect(decodeValue(type, `[${unit.repeat(1e6)}!`)).toBeUndefined();
        expect(decodeValue(type, `1${unit.repeat(1e6)}!`)).toBeUndefined();
      }
    }
  });

  test('keeps __proto__ as plain data, also beside a long integer', () => {
    const value = decodeJson('{"__proto__":{"polluted":1},"id":12345678901234567890}');
    expect(Object.keys(value)).toEqual(['__proto__', 'id']);
    expect(value.polluted).toBeUndefined();
  });

  test('gives a value or undefined for any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'019-+.eE:TZ[]{}",\\ =/tn') });
    // Random text is almost never a list, an object or a date, so valid ones with one character changed join it.
    const nearlyValid = fc
      .tuple(
        fc.constantFrom('[1,"t"]', '{"t":[0.9]}', '2019-01-19T01:09:19+01:00'),
        fc.nat(25),
        fc.constantFrom(...'019 ,'),
      )
      .map(([valid, at, character]) => valid.slice(0, at) + character + valid.slice(at + 1));
    const read = Array(10).fill(0);
    let refused = 0;
    fc.assert(
      fc.property(fc.nat(9), fc.oneof(text, nearlyValid), (type, raw) => {
        const value = decodeValue(type, raw);
        if (value === undefined) {
          refused++;
          return;
        }
        read[type]++;
        expect(decodeValue(type, encodeValue(type, value))).toEqual(value);
      }),
      { seed: 1, numRuns: 6000 },
    );
    expect(Math.min(...read)).toBeGreaterThan(5);
    expect(refused).toBeGreaterThan(1000);
  });
});

describe('encodeValue', () => {
  test('writes dates, bytes and bigints inside JSON, and leaves out undefined members', () => {
    const value = {
      at: instant,
      data: Uint8Array.of(1),
      id: 2n ** 64n,
      big: 1e20,
      gone: undefined,
      url: new URL('http://a/'),
    };
    expect(encodeValue(6, value)).toBe(
      '{"at":"2024-02-29T23:05:09Z","data":"AQ==","id":18446744073709551616,"big":1e+20,"url":"http://a/"}',
    );
  });

  const circular = [];
  circular.push(circular);
  test.each([
    [[Number.NaN], 'finite'],
    [[undefined], 'not Undefined'],
    [[new Map()], 'not Map'],
    [[() => 1], 'not Function'],
    [[{ at: new Date('') }], 'valid Date'],
    [circular, 'contain itself'],
  ])('refuses what JSON would lose: %#', (value, message) => {
    expect(() => encodeValue(5, value)).toThrow(message);
  });
});
