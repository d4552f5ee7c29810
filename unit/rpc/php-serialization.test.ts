import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HttpError, PhpRpcClient, RpcDouble, serialize, serializeToBytes, unserialize } from 'xnode-sdk/rpc';
import { createTestFetch } from 'xnode-sdk/testing';
import { vectors } from '../support/vectors.js';

const { cases } = vectors('php-encodings.json').find(({ operation }) => operation === 'serialize');
const nested = (depth: number) => `${'a:1:{i:0;'.repeat(depth)}N;${'}'.repeat(depth)}`;

test.each(cases)('agrees with PHP on $output', ({ input, output }) => {
  expect(serialize(input)).toBe(output);
  expect(unserialize(output)).toEqual(input);
});

describe('serialize', () => {
  const loop: unknown[] = [];
  loop.push(loop);

  test.each([
    [new RpcDouble(1), 'd:1;'],
    [2n ** 63n - 1n, 'i:9223372036854775807;'],
    [{ 5: 1, '05': 2, gone: undefined }, 'a:2:{i:5;i:1;s:2:"05";i:2;}'],
    [
      new Map([
        [9, 'a'],
        [1, 'b'],
      ]),
      'a:2:{i:9;s:1:"a";i:1;s:1:"b";}',
    ],
    [[undefined], 'a:1:{i:0;N;}'],
  ])('writes %o', (value, expected) => expect(serialize(value)).toBe(expected));

  test.each([
    [{ a: [() => {}] }, /\["a"]\[0] is a function/],
    [new Date(), /is a Date/],
    [new Set(), /is a Set/],
    [2n ** 63n, /64 bits/],
    ['\ud800', /surrogate/],
    [loop, /contains itself/],
    [new Uint8Array(1), /serializeToBytes/],
  ])('refuses case %#', (value, message) => expect(() => serialize(value)).toThrow(message));
});

describe('unserialize', () => {
  test.each([
    ['i:9007199254740993;\n', 9007199254740993n],
    ['d:-INF;', -Infinity],
    ['d:NAN;', Number.NaN],
    ['a:2:{i:1;N;i:0;N;}', { 0: null, 1: null }],
    ['O:4:"User":2:{s:5:"\0*\0id";i:1;s:7:"\0User\0a";b:1;}', { id: 1, a: true }],
    ['E:11:"Suit:Hearts";', 'Suit:Hearts'],
    ['a:4:{i:0;i:5;i:1;R:2;i:2;i:6;i:3;R:3;}', [5, 5, 6, 6]],
    ['s:4:"\ufeffa";', '\ufeffa'],
  ])('reads %j', (data, expected) => expect(unserialize(data)).toEqual(expected));

  test('__proto__ is a key like any other', () => {
    const value = unserialize('a:1:{s:9:"__proto__";a:1:{s:5:"admin";b:1;}}') as object;
    expect([Object.keys(value), 'admin' in value]).toEqual([['__proto__'], false]);
  });

  test.each([
    ['', /cut short/],
    ['<br />Warning', /PHP warning/],
    ['s:1:"é";', /does not end after its 1 bytes/],
    ['s:999999999999:"a";', /cut short/],
    ['a:999999999999:{}', /fewer entries/],
    ['a:0:{i:0;N;}', /more than its 0 entries/],
    ['a:1:{N;N;}', /a key must be/],
    ['a:2:{i:1;N;i:1;N;}', /twice/],
    ['a:1:{i:0;R:1;}', /contains it/],
    ['C:1:"A":0:{}', /not plain data/],
    ['i:1.5;', /expected an integer/],
    [`d:${'1'.repeat(1e6)};`, /expected a number/],
    ['N;N;', /byte 2: more data/],
    [nested(100_000), /more than 128 deep/],
  ])('names the cause in malformed data %#', (data, message) => expect(() => unserialize(data)).toThrow(message));

  test('holds to its limits exactly', () => {
    expect(unserialize(nested(1000), { maxDepth: 1000 })).toHaveLength(1);
    expect(() => unserialize(nested(3), { maxDepth: 2 })).toThrow(/2 deep/);
    expect(() => unserialize('N;', { maxDepth: 1e6 })).toThrow(/0 to 1000/);
    expect(unserialize('N;', { maxBytes: 2 })).toBeNull();
    expect(() => unserialize('N;', { maxBytes: 1 })).toThrow(/limit of 1 bytes/);
  });

  test('references count towards the limits as copies would', () => {
    const doubling = Array.from(
      { length: 40 },
      (_, index) => `i:${index + 1};a:2:{i:0;R:${index + 2};i:1;R:${index + 2};}`,
    );
    const data = `a:41:{i:0;N;${doubling.join('')}}`;
    expect(() => unserialize(data)).toThrow(/over the limit/);
    expect(() => unserialize(data, { maxDepth: 5 })).toThrow(/5 deep/);
  });

  test('reads a megabyte of entries, or of NULs in a name', () => {
    expect(unserialize(serialize(Array(100_000).fill(true)))).toHaveLength(100_000);
    expect(unserialize(`O:1:"A":1:{s:1000001:"${'\0'.repeat(1e6)}a";N;}`)).toEqual({ a: null });
  });

  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constant(null), fc.boolean(), fc.maxSafeInteger(), fc.double(), fc.string({ unit: 'binary' })),
      fc.uint8Array().map((bytes) => new Uint8Array([0xff, ...bytes])),
      fc.array(tie('value')),
      fc.dictionary(fc.string(), tie('value'), { noNullPrototype: true }).map((object) => ({ ...object, key: 1 })),
    ),
  }));

  test('any value survives the round trip', () => {
    fc.assert(
      fc.property(value, (each) => void expect(unserialize(serializeToBytes(each))).toEqual(each)),
      { seed: 8, numRuns: 500 },
    );
  });

  test('any input gives a value or our own error', () => {
    const tokens = [
      'a:1:{',
      'a:2:{',
      'O:1:"A":1:{',
      '}',
      'i:0;',
      'i:1;',
      's:1:"a";',
      'R:1;',
      'r:2;',
      'R:0;',
      'N;',
      'd:',
      ';',
      '"',
      '-',
      '9',
    ];
    const soup = fc.array(fc.constantFrom(...tokens)).map((parts) => parts.join(''));
    const damaged = fc
      .tuple(value.map(serializeToBytes), fc.nat(), fc.nat(127))
      .map(([bytes, index, byte]) => bytes.with(index % bytes.length, byte));
    let read = 0;
    const settles = fc.property(fc.oneof(soup, damaged, fc.uint8Array()), (data) => {
      try {
        const result = unserialize(data);
        read++;
        return result !== undefined;
      } catch (error) {
        return error instanceof HttpError;
      }
    });
    fc.assert(settles, { seed: 8, numRuns: 3000 });
    expect(read).toBeGreaterThan(50);
  });
});

describe('PhpRpcClient', () => {
  const url = 'http://127.0.0.1/rpc.php';

  test('sends the method and its parameters, and reads the result', async () => {
    const fetch = createTestFetch({ body: serialize({ result: false, error: null }) });
    expect(await new PhpRpcClient(url, { fetch }).call('greet', ['é'])).toBe(false);
    expect(fetch.lastRequest?.headers.get('content-type')).toBe('application/vnd.php.serialized');
    expect(fetch.lastRequest?.text()).toBe('a:2:{s:6:"method";s:5:"greet";s:6:"params";a:1:{i:0;s:2:"é";}}');
  });

  test('takes an empty array for no error', async () => {
    const fetch = createTestFetch({ body: serialize({ result: 1, error: [] }) });
    expect(await new PhpRpcClient(url, { fetch }).call('a')).toBe(1);
  });

  test('sends a call again only when retry is set', async () => {
    const replies = [{ status: 503 }, { body: serialize({ result: 1 }) }];
    await expect(new PhpRpcClient(url, { fetch: createTestFetch(...replies) }).call('a')).rejects.toThrow('503');
    expect(await new PhpRpcClient(url, { fetch: createTestFetch(...replies), retry: 1 }).call('a')).toBe(1);
  });

  test.each([
    [
      { body: serialize({ error: { code: 4, message: 'No' } }), status: 500 },
      { name: 'RpcFault', kind: 'fault', code: 4, message: 'No' },
    ],
    [{ body: serialize({ error: 'No' }) }, { kind: 'fault', code: 0, message: 'No' }],
    [{ body: serialize({ error: 404 }) }, { kind: 'fault', code: 404 }],
    [{ body: serialize([1]) }, { kind: 'reply', message: expect.stringContaining('"result" key') }],
    [{ body: 'Fatal error' }, { kind: 'reply', message: expect.stringContaining(`Calling a at ${url} failed.`) }],
    [
      { body: 'Down', status: 503 },
      { kind: 'status', status: 503 },
    ],
    [
      { body: serialize({ result: 1 }), status: 403 },
      { kind: 'status', status: 403 },
    ],
  ])('rejects on %j', async (reply, error) => {
    await expect(new PhpRpcClient(`${url}?key=1`, { fetch: createTestFetch(reply) }).call('a')).rejects.toMatchObject(
      error,
    );
  });
});

test('values that would fill memory are refused, unless maxBytes is raised', () => {
  const count = 1_200_000;
  const data = `a:${count}:{${Array.from({ length: count }, (_, index) => `i:${index};a:0:{}`).join('')}}`;
  expect(() => unserialize(data)).toThrow(
    expect.objectContaining({ kind: 'too-large', message: expect.stringContaining('memory') }),
  );
  expect((unserialize(data, { maxBytes: 2 ** 27 }) as unknown[]).length).toBe(count);
});
