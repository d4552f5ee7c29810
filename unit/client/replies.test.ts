import { describe, expect, test } from 'vitest';
import { XException, XRequest, XResponse, XSchema } from 'xnode-sdk';
import { host } from '../support/services.js';
import { vectors } from '../support/vectors.js';

const request = new XRequest({ host: `${host}?token=secret`, service: 'example', action: 'foo' });
const read = (body, headers, status = 200) =>
  XResponse.from(request, { fetch: () => new Response(body, { status, headers }) });

test('gives the value, its type and the reply', async () => {
  const response = await read('3300\n', { Return: '2', 'X-Messages': '[[1,"hi"]]' });
  expect(response.isComplete()).toBe(true);
  expect([
    response.getReturn(),
    response.getReturnType(),
    response.getBody(),
    response.getStatusCode(),
    response.length,
  ]).toEqual([3300, 2, '3300\n', 200, 1]);
  expect([response.getError(), response.getHeader('return'), response.getHeader('none')]).toEqual([
    undefined,
    '2',
    undefined,
  ]);
  expect(response.getMessages()).toEqual([[1, 'hi']]);
  expect(() => response.getReturn(1)).toThrow('no request at index 1');
});

test('keeps the value when only the messages are broken', async () => {
  const response = await read('1', { Return: '2', 'X-Messages': '[' });
  expect(response.getReturn()).toBe(1);
  expect(() => response.getMessages()).toThrow('X-Messages');
});

test.each([
  ['text/plain; charset=ISO-8859-1', [0xe9], 'é'],
  ['text/plain; charset=windows-1252', [0x80, 0x93], '€“'],
  ['text/plain; charset=ISO-8859-1', [0x80], '€'],
  ['text/plain;charset=x-user-defined', [0xc3, 0xa9], 'é'],
  ['text/plain; charset="X-User-Defined"', [0xc3, 0xa9], 'é'],
  ['text/plain; charset=binary', [0xc3, 0xa9], 'é'],
  ['text/html', [0xef, 0xbb, 0xbf, 0x3c], '\uFEFF<'],
])('decodes a string sent as %s', async (type, bytes, text) => {
  expect((await read(Uint8Array.from(bytes), { Return: '4', 'Content-Type': type })).getReturn()).toBe(text);
});

test('ignores byte-order marks before a value in Latin-1', async () => {
  const bytes = Buffer.concat([Buffer.from('\uFEFF\n\uFEFF'), Buffer.from('["ä"]', 'latin1')]);
  expect((await read(bytes, { Return: '5', 'Content-Type': 'text/html; charset=ISO-8859-1' })).getReturn()).toEqual([
    'ä',
  ]);
});

test('reads a long integer beside a string of millions of escapes', async () => {
  const [integer, text] = (await read(`[9223372036854775807,"${'\\n'.repeat(5e6)}"]`, { Return: '5' })).getReturn();
  expect([integer, text.length]).toEqual([2n ** 63n - 1n, 5e6]);
});

test('reads JSON of any content type once it is told the 2011 dialect', async () => {
  const fetch = () => new Response('{"a":1}', { headers: { 'Content-Type': 'text/html' } });
  expect((await XResponse.from(request, { fetch, dialect: 'x-prefixed' })).getReturn()).toEqual({ a: 1 });
});

test.each([
  ['12abc', { Return: '2' }, 'not a valid integer'],
  ['<b>Warning</b>: Undefined variable\n12', { Return: '2' }, 'PHP warning'],
  ['[1,', { Return: '5' }, 'JSON'],
  ['{', { 'Content-Type': 'application/json' }, 'JSON'],
  ['<!doctype html><form>Sign in', { 'Content-Type': 'text/html' }, 'HTML page'],
  ['3300', { 'Content-Type': 'text/html' }, 'Access-Control-Expose-Headers'],
  ['1', { Return: '12' }, 'names no type'],
  [Uint8Array.of(0xe9), { Return: '4' }, 'not valid UTF-8'],
])('refuses the body %j with %j', async (body, headers, cause) => {
  const response = await read(body, headers);
  const error = response.getError();
  expect(error).toBeInstanceOf(XException);
  expect(error).toMatchObject({ kind: 'reply', status: 200, message: expect.stringContaining(cause) });
  expect(error.message).toContain(`${host} `);
  expect(error.message).not.toContain('secret');
  expect(response.isComplete()).toBe(false);
  expect(() => response.getReturn()).toThrow(error);
});

test.each([
  [302, 103, 'redirect'],
  [404, 104, '404'],
  [413, 104, 'Too Large'],
  [453, 104, 'Service Not Found'],
  [500, 105, '500'],
  [551, 109, 'Version Not Supported'],
])('status %i is code %i', async (status, code, cause) => {
  expect((await read('', {}, status)).getError()).toMatchObject({
    kind: 'status',
    status,
    code,
    message: expect.stringContaining(cause),
  });
});

test("hands on an exception's issues, and nothing else that its body holds", async () => {
  const issue = { name: 'a', path: ['a'], code: 'invalid', message: 'No.' };
  const error = (
    await read(JSON.stringify({ issues: [issue, null, { name: 1 }] }), { Exception: 'No;107' }, 550)
  ).getError();
  expect(error).toMatchObject({ kind: 'action', code: 107, status: 550, message: 'No', issues: [issue] });
  expect((await read('null', { Exception: 'No;1' }, 550)).getError().issues).toEqual([]);
});

test('explains a 550 whose Exception header is hidden', async () => {
  expect((await read('', {}, 550)).getError().message).toContain('Access-Control-Expose-Headers');
});

describe('recorded replies of the 2011 dialect', () => {
  const cases = vectors('xhttp-node-replies.json');
  const replay = ({ reply }) => ({ fetch: () => new Response(reply.body, reply) });

  test.each(cases)('$title', async (recorded) => {
    const { status, body } = recorded.reply;
    const response = await XResponse.from(request, replay(recorded));
    if (status === 200) expect(response.getReturn()).toEqual(JSON.parse(body));
    else if (status === 550)
      expect(response.getError()).toMatchObject({
        kind: 'action',
        code: 108,
        message: "TypeError: 'NoneType' object is not callable",
      });
    else expect(response.getError()).toMatchObject({ kind: 'status', status, message: expect.stringContaining(body) });
  });

  test('XSchema reads the versions, info and schema', async () => {
    expect(await XSchema.versions(host, 'shop', replay(cases[0]))).toEqual(['1.0', '1.2', '1.10']);
    expect(await XSchema.info(host, 'shop', '1.0', replay(cases[1]))).toEqual({
      description: 'Café & books',
      service: 'shop',
      version: '1.0',
    });
    expect(XSchema.describe(await XSchema.load(host, 'shop', '1.0', replay(cases[2]))).actions[0]).toEqual({
      name: 'price',
      arguments: [
        { name: 'sku', type: 4, required: undefined },
        { name: 'quantity', type: 2, required: undefined },
      ],
      exceptions: [
        { code: 10, message: 'No such article' },
        { code: 11, message: 'Sold out; try später' },
      ],
      returnType: 3,
    });
  });
});
