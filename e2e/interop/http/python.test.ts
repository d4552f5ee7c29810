import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { RpcDouble, RpcFault, XmlRpcClient } from 'xnode-sdk/rpc';
import { startServer } from './server-process.js';

const python = await startServer((port) => ['python3', join(import.meta.dirname, 'xml-rpc-server.py'), port]);
afterAll(python.stop);
const rpc = new XmlRpcClient(`${python.url}/RPC2`);
const date = new Date('2024-02-29T23:59:58Z');

test('every type goes there and back', async () => {
  const doubles = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 8, numRuns: 300 });
  const values = [
    null,
    true,
    -7,
    '',
    ' <é>&]]>😀\n',
    date,
    new Uint8Array(200).fill(255),
    [[], {}],
    { a: { b: [1] } },
    doubles,
  ];
  expect(await rpc.call('echo', values)).toEqual(values);
});

test('Python sees the types that were meant', async () => {
  expect(await rpc.call('repr', [1, new RpcDouble(1), 2n ** 62n, 'a\r\n', date, new Uint8Array([97])])).toEqual([
    '1',
    '1.0',
    '4611686018427387904',
    "'a\\r\\n'",
    'datetime.datetime(2024, 2, 29, 23, 59, 58)',
    "b'a'",
  ]);
});

test('a fault has its code and message', async () => {
  await expect(rpc.call('refuse')).rejects.toMatchObject({ kind: 'fault', code: 42, message: 'Nö <way>' });
});

test('a multicall keeps the results around a fault', async () => {
  const results = await rpc.multicall([
    { method: 'echo', params: [1] },
    { method: 'refuse' },
    { method: 'system.listMethods' },
  ]);
  expect(results).toEqual([[1], new RpcFault('Nö <way>', 42), expect.arrayContaining(['echo'])]);
});
