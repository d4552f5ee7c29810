import { describe, expect, test } from 'vitest';
import * as sdk from 'xnode-sdk';
import { host } from '../support/services.js';

const classes = { ...sdk };
const { XRequest, XResponse, XInteger, XString } = sdk;
const foo = (init?) => new XRequest({ host, service: 'example', action: 'foo', ...init });

async function sent(request, options?) {
  const requests = [];
  const fetch = (request) => {
    requests.push(request);
    return new Response('1', { headers: { Return: '1' } });
  };
  const response = await XResponse.from(request, { fetch, ...options });
  return { request: requests[0], error: response.getError() };
}

describe('arguments', () => {
  test.each([
    ['XNull', 0, ''],
    ['XBoolean', 1, '0'],
    ['XInteger', 2, '0'],
    ['XDouble', 3, '0'],
    ['XString', 4, ''],
    ['XArray', 5, '[]'],
    ['XStruct', 6, '{}'],
    ['XLambda', 7, '{}'],
    ['XBase64', 8, ''],
  ])('%s has a default', (name, type, text) => {
    expect(new classes[name]('n')).toMatchObject({ name: 'n', type, text });
  });

  test('XDateTime is now by default', () => {
    const before = Date.now();
    expect(new sdk.XDateTime('at').value.getTime()).toBeGreaterThanOrEqual(before);
  });

  test.each([
    ['XInteger', 1.5, 'integer'],
    ['XInteger', 2 ** 53, 'bigint'],
    ['XInteger', '1', 'integer'],
    ['XDouble', Number.POSITIVE_INFINITY, 'finite'],
    ['XBoolean', 1, 'true or false'],
    ['XString', '\uD800', 'surrogate'],
    ['XArray', {}, 'array'],
    ['XStruct', new Map(), 'plain object'],
    ['XDateTime', new Date('nonsense'), 'valid Date'],
    ['XNull', 0, 'null'],
  ])('%s refuses %s', (name, value, cause) => {
    expect(() => new classes[name]('count', value)).toThrow(
      expect.objectContaining({ kind: 'request', code: 107, message: expect.stringMatching(`count.*${cause}`) }),
    );
  });
});

describe('XRequest', () => {
  test('gives back what was set, and is ready once it has a host, a service and an action', () => {
    const argument = new XInteger('value', 33);
    const request = new XRequest().setHost(new URL(host)).setService('example;1.*');
    expect([request.isReady(), request.getMethod(), request.getMode(), request.getEncoding()]).toEqual([
      false,
      'POST',
      'perform',
      'x-user-defined',
    ]);
    expect(request.setMode('info').isReady()).toBe(true);
    request
      .setMode('perform')
      .setAction('foo')
      .setMethod('GET')
      .setEncoding('utf-8')
      .addArgument(argument)
      .addHeader('A', '1');
    expect(request.isReady()).toBe(true);
    expect([
      request.getHost(),
      request.getService(),
      request.getAction(),
      request.getArguments(),
      request.getHeaders(),
      request.getEncoding(),
    ]).toEqual([host, 'example;1.*', 'foo', [argument], { A: '1' }, 'utf-8']);
  });

  test('posts its arguments, with the XHTTP headers', async () => {
    const { request } = await sent(foo({ arguments: [new XInteger('value', 33), new XString('a;b', 'x y+')] }));
    expect(Object.fromEntries(request.headers)).toEqual({
      version: '1.0',
      service: 'example;*.*',
      action: 'foo',
      arguments: 'value;2,a%3Bb;4',
      encoding: 'x-user-defined',
      'content-type': 'application/x-www-form-urlencoded',
    });
    expect(await request.text()).toBe('value=33&a%3Bb=x%20y%2B');
  });

  test("keeps the host's query as written, except a pair that names an argument", async () => {
    const init = { host: `${host}?/api&value=1&k=a+b`, arguments: [new XInteger('value', 33)] };
    expect((await sent(foo({ ...init, method: 'GET' }))).request.url).toBe(`${host}?/api&k=a+b&value=33`);
    expect((await sent(foo(init))).request.url).toBe(`${host}?/api&k=a+b`);
  });

  test('keeps its headers and body through a fetch that adds a header to its options', async () => {
    let request: Request;
    const fetch = (input, init) => {
      request = new Request(input, { ...init, headers: { ...init?.headers, Authorization: 'token' } });
      return new Response();
    };
    await XResponse.from(foo({ arguments: [new XInteger('value', 33)] }), { fetch });
    expect([request.headers.get('action'), request.headers.get('authorization'), await request.text()]).toEqual([
      'foo',
      'token',
      'value=33',
    ]);
  });

  test('sends the 2011 dialect when asked', async () => {
    const { request } = await sent(foo({ mode: 'schema', method: 'GET' }), { dialect: 'x-prefixed' });
    expect([...request.headers.keys()]).toEqual(['x-action', 'x-encoding', 'x-mode', 'x-service', 'x-version']);
  });

  test("puts a request's headers over those of the options", async () => {
    const options = { headers: new Headers({ a: 'shared', b: 'shared' }), credentials: 'include' };
    const { request } = await sent(foo().addHeader('A', 'own'), options);
    expect([request.headers.get('a'), request.headers.get('b'), request.credentials]).toEqual([
      'own',
      'shared',
      'include',
    ]);
  });

  test.each([
    [{ host: '' }, {}, 'no host'],
    [{ action: '' }, {}, 'no action'],
    [{ host: '/xnode?token=secret' }, {}, 'relative'],
    [{ host: 'http://ana:secret@node.test/' }, {}, 'user or password'],
    [{ host: 'file:///xnode' }, {}, 'http(s)'],
    [{ service: 'a\r\nX-Admin: 1' }, {}, 'Service header has a line break'],
    [{ action: 'foo\n' }, {}, 'Action header has a line break'],
    [{ method: 'PUT' }, {}, 'GET or POST'],
    [{ arguments: [new XInteger('a'), new XString('a')] }, {}, 'repeated'],
    [{}, { headers: { Authorization: 'secret\u2028' } }, 'Authorization header'],
    [{}, { timeout: Number.NaN }, 'timeout option'],
    [{}, { retry: -1 }, 'retry option'],
  ])('is refused before sending: %j %j', async (init, options, cause) => {
    const { request, error } = await sent(foo(init), options);
    expect(request).toBeUndefined();
    expect(error.kind).toBe('request');
    expect(error.message).toContain(cause);
    expect(error.message + error.cause).not.toContain('secret');
  });
});

test("new XResponse and new XSchema, as PHP's XNode spells them, say what to use", () => {
  for (const given of [foo(), [foo()], undefined]) expect(() => new XResponse(given, {})).toThrow('XResponse.from');
  expect(() => new sdk.XSchema('http://node.test/', 'example')).toThrow('XSchema.load');
});
