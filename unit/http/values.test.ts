import { describe, expect, test } from 'vitest';
import { CookieJar } from 'xnode-sdk/cookies';
import { issuesFromMessages } from 'xnode-sdk/forms';
import { HttpClient, HttpResponse, methodOverride, parseBigIntJson, xsrfHeader } from 'xnode-sdk/http';
import { serialize, XmlRpcClient } from 'xnode-sdk/rpc';
import { createTestFetch } from 'xnode-sdk/testing';
import * as z from 'zod';
import { failureOf, start } from './servers.js';

const baseUrl = 'http://127.0.0.1/';

class Hidden {
  #cents = 150;
  get cents() {
    return this.#cents;
  }
}
class Money extends Hidden {
  toJSON() {
    return { cents: this.cents };
  }
}
const formDataOf = (value: string | Blob) => {
  const data = new FormData();
  data.set('a[b]', value);
  return data;
};

async function send(options: object, url = '', method = 'POST') {
  const fetch = createTestFetch({});
  await new HttpClient({ baseUrl, fetch }).request(url, { method, ...options });
  return fetch.requests[0];
}

describe('values that are sent', () => {
  test('toJSON is honoured, at the top and below', async () => {
    const values = { price: new Money(), link: new URL('http://a/') };
    const sent = await send({ query: new Money(), form: values });
    expect(decodeURIComponent(`${sent.url} ${sent.text()}`)).toBe(
      `${baseUrl}?cents=150 price[cents]=150&link=http://a/`,
    );
    expect((await (await send({ multipart: values })).formData()).get('price[cents]')).toBe('150');
    expect(serialize(new Money())).toBe('a:1:{s:5:"cents";i:150;}');
  });

  describe.each(['query', 'form', 'multipart', 'json'])('%s', (option) => {
    test.each([new Hidden(), new Map([[1, 2]]), new Set([1]), formDataOf('1'), Promise.resolve()])(
      'refuses a nested %o',
      async (value) => {
        expect(await failureOf(send({ [option]: { list: [{ price: value }] } }))).toMatchObject({
          kind: 'request',
          message: expect.stringContaining('price'),
        });
      },
    );

    test('refuses an object with only private fields', async () => {
      expect((await failureOf(send({ [option]: new Hidden() }))).message).toContain('toJSON');
    });
  });

  test('json refuses a FormData, and RPC an object with only private fields', async () => {
    expect((await failureOf(send({ json: formDataOf('1') }))).message).toMatch(/FormData.*multipart/);
    expect(() => serialize([new Hidden()])).toThrow(/\[0] has no public fields/);
  });

  test('json keeps all that JSON.stringify could write, and writes a bigint as an integer', async () => {
    const json = [{}, [], Object.create(null), new Date(0), Object(1), Object(''), new Money(), null, '1:2'];
    expect((await send({ json })).text()).toBe(JSON.stringify(json));
    expect((await send({ json: { id: -(2n ** 63n) } })).text()).toBe('{"id":-9223372036854775808}');
  });

  test('form takes a FormData, and points to multipart for a file', async () => {
    expect((await send({ form: formDataOf('é') })).text()).toBe('a%5Bb%5D=%C3%A9');
    expect((await failureOf(send({ form: formDataOf(new Blob(['a'])) }))).message).toContain('multipart');
  });

  test.each([
    ['f[a]=1&ff=1', { f: 2 }, 'ff=1&f=2'],
    ['f=1', { f: { a: 2 } }, 'f[a]=2'],
    ['f[a]=1', { f: [2] }, 'f[0]=2'],
    ['f[a][b]=1&f[c]=1', { f: { a: 2 } }, 'f[c]=1&f[a]=2'],
    ['t=1&t[]=2&u=1', { t: [] }, 'u=1'],
    ['f[t][0]=1&f[u]=1', { f: { t: [] } }, 'f[u]=1'],
  ])('?%s with the query %j is ?%s', async (own, query, expected) => {
    expect(decodeURIComponent((await send({ query }, `?${own}`)).url)).toBe(`${baseUrl}?${expected}`);
  });

  test.each([
    [{ credentials: true }, /credentials must be include/],
    [{ retry: { limit: 1, statusCodes: 503 } }, /statusCodes must be a list/],
    [{ attemptTimeout: '1' }, /attemptTimeout must be a number/],
  ])('%j is refused', async (options, message) => {
    expect(await failureOf(send(options))).toMatchObject({ kind: 'request', message: expect.stringMatching(message) });
  });

  test('keepalive reaches fetch', async () => {
    const http = new HttpClient({
      baseUrl,
      keepalive: true,
      fetch: (request, init) => Response.json([request.keepalive, init.keepalive]),
    });
    expect(await (await http.post('', { json: 1 })).json()).toEqual([true, true]);
  });
});

describe('values that are read', () => {
  test('changing the bytes leaves the reply alone', async () => {
    const response = new HttpResponse(Buffer.from('ab'));
    (await response.bytes()).fill(0);
    expect(await response.text()).toBe('ab');
  });

  test.each([
    ['utf8', 'ISO-8859-1', 'Zoë'],
    ['latin1', 'ISO-8859-1', 'Zoë'],
    ['utf16le', 'UTF-16LE', 'Zoe'],
  ] as const)('json() reads %s that is labelled %s', async (encoding, label, text) => {
    const headers = { 'content-type': `application/json; charset=${label}` };
    expect(await new HttpResponse(Buffer.from(`"${text}"`, encoding), { headers }).json()).toBe(text);
  });

  test("json(schema) gives the schema's output, or its issues as the cause", async () => {
    const schema = z.object({ id: z.coerce.number().refine(async (id) => id > 0) });
    expect(await new HttpResponse('{"id":"7"}').json(schema)).toEqual({ id: 7 });
    expect(await failureOf(new HttpResponse('{"id":-1}').json(schema))).toMatchObject({
      kind: 'reply',
      cause: [{ path: ['id'] }],
    });
  });

  test('parseBigIntJson keeps long integers whole, and touches nothing else', async () => {
    const body = String.raw`[9007199254740991,-9007199254740993,"\\",9223372036854775807,"\" 9223372036854775807",0.12345678901234567,12345678901234567e2]`;
    const http = new HttpClient({ baseUrl, fetch: createTestFetch({ body }), parseJson: parseBigIntJson });
    expect(await (await http.get('')).json()).toEqual(
      JSON.parse(body)
        .with(1, -9007199254740993n)
        .with(3, 2n ** 63n - 1n),
    );
    expect(() => parseBigIntJson('{12345678901234567890:1}')).toThrow(SyntaxError);
    expect(() => parseBigIntJson('9'.repeat(2000))).toThrow(/1000 digits/);
  });
});

describe('a problem+json reply', () => {
  const answering = (body: string, type = 'application/problem+json; charset=utf-8') =>
    createTestFetch({ status: 422, headers: { 'content-type': type }, body });
  const post = (fetch) => failureOf(new HttpClient({ baseUrl, fetch, throwOnError: true }).post(''));

  test('gives its title, detail and validation messages to the error', async () => {
    const messages = {
      email: { isEmpty: 'Required' },
      lines: [null, { quantity: { notDigits: 'Digits' } }],
      note: ['Own'],
    };
    const body = JSON.stringify({ title: 'Unprocessable', detail: 'Failed Validation', validation_messages: messages });
    const error = await post(answering(body));
    expect(error).toMatchObject({ kind: 'status', status: 422, title: 'Unprocessable', detail: 'Failed Validation' });
    expect(error.issues?.map(({ name }) => name)).toEqual(['email', 'lines[1][quantity]', 'note']);
    expect(issuesFromMessages(messages)).toMatchObject(error.issues as never);
    expect((await failureOf(new XmlRpcClient(baseUrl, { fetch: answering(body) }).call('a'))).title).toBe(
      'Unprocessable',
    );
  });

  test.each([
    ['<html>', undefined],
    ['null', undefined],
    ['{"title":1,"detail":{},"validation_messages":"a"}', undefined],
    ['{"title":"a"}', 'application/json'],
  ])('stays a plain status error for %s as %s', async (body, type) => {
    const { kind, title, detail, issues } = await post(answering(body, type));
    expect([kind, title, detail, issues]).toEqual(['status', undefined, undefined, undefined]);
  });
});

describe('xsrfHeader', () => {
  test('sends the decoded cookie to its origin only, and through no redirect', async () => {
    const away = await start();
    const home = await start((reply) => reply.writeHead(307, { location: away.url }).end());
    const cookieJar = new CookieJar();
    cookieJar.addCookie('guard=a%2Bb%3D', home.url);
    const beforeRequest = xsrfHeader({ cookieJar, origin: `${home.url}/api`, cookie: 'guard', header: 'X-Guard' });
    for (const { url } of [home, away]) await new HttpClient({ cookieJar, beforeRequest }).post(url);
    expect([...home.seen, ...away.seen].map(({ headers }) => headers['x-guard'])).toEqual([
      'a+b=',
      undefined,
      undefined,
    ]);
  });

  test('says what it needs outside a page', async () => {
    await expect(send({ beforeRequest: xsrfHeader() })).rejects.toThrow(/needs origin and cookieJar/);
    expect(() => xsrfHeader({ origin: 'example.com' })).toThrow(/must be a URL/);
  });
});

describe('methodOverride', () => {
  const beforeRequest = methodOverride();

  test.each(['form', 'multipart'])('sends a %s PATCH as a POST', async (option) => {
    const sent = await send({ beforeRequest, [option]: { a: 1 } }, '', 'PATCH');
    expect([sent.method, ...(await sent.formData())]).toEqual(['POST', ['_method', 'PATCH'], ['a', '1']]);
  });

  test("puts a stream's method in the query", async () => {
    const headers = { 'content-type': 'multipart/form-data; boundary=a' };
    const sent = await send({ beforeRequest, headers, body: new Blob(['--a--']).stream() }, '?b=1', 'PUT');
    expect([sent.method, sent.url]).toEqual(['POST', `${baseUrl}?b=1&_method=PUT`]);
  });

  test('leaves other requests alone', async () => {
    expect((await send({ beforeRequest, json: 1 }, '', 'PUT')).method).toBe('PUT');
    expect((await send({ beforeRequest, form: { a: 1 } })).text()).toBe('a=1');
  });
});
