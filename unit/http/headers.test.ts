import { describe, expect, test } from 'vitest';
import { XRequest, XResponse } from 'xnode-sdk';
import { createClient } from 'xnode-sdk/contract';
import { downloadRanges, HttpClient } from 'xnode-sdk/http';
import { PhpRpcClient, serialize } from 'xnode-sdk/rpc';
import { start } from './servers.js';

const shared = { 'X-A': 'shared' };
const contract = { name: 's', version: '1.0', actions: { a: {} } };

/** Each sends one request with `headers` over the client's own. */
const clients = {
  HttpClient: (url, headers) => new HttpClient({ headers: shared }).get(url, { headers }),
  downloadRanges: async (url, headers) =>
    (await downloadRanges(new HttpClient({ headers: shared }), url, { headers })).body.cancel(),
  PhpRpcClient: (url, headers) => new PhpRpcClient(url, { headers: shared }).call('a', [], { headers }),
  createClient: (host, headers) => createClient(contract, { host, headers: shared }).a({}, { headers }),
  XRequest: async (host, headers) =>
    (await XResponse.from(new XRequest({ host, service: 's', action: 'a', headers }), { headers: shared })).getReturn(),
};
const answer = (reply, { headers }) =>
  reply.setHeader('Return', '0').end(headers.service ? '' : serialize({ result: 1 }));

describe.each(Object.entries(clients))('%s', (_, send) => {
  test.each([
    ['an object', { 'x-a': 'own' }, 'own'],
    ['a Headers', new Headers({ 'x-a': 'own' }), 'own'],
    ['a Map', new Map([['x-a', 'own']]), 'own'],
    [
      'a list that repeats a name',
      [
        ['x-a', '1'],
        ['X-A', '2'],
      ],
      '1, 2',
    ],
    ['an object that spells a name twice', { 'X-A': '1', 'x-a': '2' }, '2'],
    ['a number', { 'x-a': 0 }, '0'],
    ['a list of values', { 'x-a': ['1', '2'] }, '1,2'],
    ['a URL', { 'x-a': new URL('http://a.test') }, 'http://a.test/'],
    ['an undefined value', { 'x-a': undefined }, 'shared'],
    ['an undefined value in a list', [['x-a', undefined]], 'shared'],
    ['a null value', { 'x-a': null }, undefined],
    ['null', null, 'shared'],
  ])('takes %s as headers', async (_, headers, sent) => {
    const { url, seen } = await start(answer);
    await send(url, headers);
    expect(seen[0].headers['x-a']).toBe(sent);
  });

  test.each([
    ['a line', 'X-A: secret'],
    ['a list of lines', ['X-A: secret']],
    ['a name alone', [['X-A']]],
    ['a function', () => ({ 'X-A': 'secret' })],
    ['a promise', Promise.resolve({ 'X-A': 'secret' })],
    ['a function as a value', { 'X-A': () => 'secret' }],
    ['a promise as a value', { 'X-A': Promise.resolve('secret') }],
    ['an object as a value', { common: { 'X-A': 'secret' } }],
    ['a line break', { 'X-A': 'secret\nX-B: 1' }],
  ])('refuses %s as headers', async (_, headers) => {
    const { url, seen } = await start(answer);
    const error = await send(url, headers).catch((error) => error);
    expect([error.kind, seen.length]).toEqual(['request', 0]);
    expect(error.message).not.toContain('secret');
  });
});
