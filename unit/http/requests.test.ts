import { inspect } from 'node:util';
import { fetch as undiciFetch } from 'undici';
import { describe, expect, test, vi } from 'vitest';
import { HttpClient, type HttpClientOptions, HttpResponse, lastExchange } from 'xnode-sdk/http';
import { failureOf, start } from './servers.js';

const basic = (text: string) => `Basic ${Buffer.from(text).toString('base64')}`;

describe('URLs', () => {
  test.each([
    ['/api', 'items', undefined, '/api/items'],
    ['/api/', 'items', undefined, '/api/items'],
    ['/api', '/items', undefined, '/items'],
    ['/api.php', '', { a: 1 }, '/api.php?a=1'],
    ['/api?key=1', 'items?b=2', undefined, '/api/items?key=1&b=2'],
    ['/api?key=1', '', undefined, '/api?key=1'],
    ['', 'x?a=1&a=2&keep=%7e+x#top', { b: { c: ['d e'] } }, '/x?a=1&a=2&keep=%7e+x&b%5Bc%5D%5B0%5D=d%20e'],
    ['', 'x?page=1&tags[]=a&tags[]=b&z', { page: 2, tags: ['c'] }, '/x?z&page=2&tags%5B0%5D=c'],
    ['', 'x?page=1&a=1', { page: null, a: undefined }, '/x?page=1&a=1'],
    ['', 'x?by[a]=1&by[b]=1', { by: { b: 2 } }, '/x?by[a]=1&by%5Bb%5D=2'],
    ['', 'x?a=0&b=1', new URLSearchParams('a=1&a=2'), '/x?b=1&a=1&a=2'],
  ])('resolves base %j, URL %j and query %j', async (base, path, query, expected) => {
    const { url, seen } = await start();
    await new HttpClient({ baseUrl: url + base }).get(path, { query });
    expect(seen[0].url).toBe(expected);
  });

  test("keeps the base URL's query and password from another origin", async () => {
    const { url, seen } = await start();
    await new HttpClient({ baseUrl: 'http://ann:pw@127.0.0.1:1/?key=1' }).get(url);
    expect(seen[0].url).toBe('/');
    expect(seen[0].headers.authorization).toBeUndefined();
  });

  test('sends any method', async () => {
    const { url, seen } = await start();
    const http = new HttpClient({ baseUrl: url });
    for (const method of ['get', 'head', 'post', 'put', 'patch', 'delete'] as const) await http[method]('');
    await http.request('', { method: 'propfind' });
    expect(seen.map(({ method }) => method).join()).toBe('GET,HEAD,POST,PUT,PATCH,DELETE,PROPFIND');
  });
});

describe('bodies', () => {
  test.each([
    [{ form: { a: { b: ['é'] } } }, 'a%5Bb%5D%5B0%5D=%C3%A9', 'application/x-www-form-urlencoded'],
    [{ body: new URLSearchParams('a=1&a=2') }, 'a=1&a=2', 'application/x-www-form-urlencoded'],
    [{ json: { a: 'é' } }, '{"a":"é"}', 'application/json'],
    [{ json: null }, 'null', 'application/json'],
    [{ json: false, headers: { 'Content-Type': 'text/x' } }, 'false', 'text/x'],
    [{ body: 'é' }, 'é', 'text/plain;charset=UTF-8'],
    [{ body: new Blob(['<a/>'], { type: 'text/xml' }) }, '<a/>', 'text/xml'],
    [{ body: new TextEncoder().encode('abcd').subarray(1, 3) }, 'bc', undefined],
    [{ body: new Blob(['streamed']).stream() }, 'streamed', undefined],
  ])('sends %j', async (options, body, type) => {
    const { url, seen } = await start();
    await new HttpClient().post(url, options);
    expect([String(seen[0].body), seen[0].headers['content-type']]).toEqual([body, type]);
  });

  test("a client's default content type never mislabels a form", async () => {
    const { url, seen } = await start();
    const http = new HttpClient({ baseUrl: url, headers: { 'content-type': 'application/vnd.api+json' } });
    for (const options of [{ json: 1 }, { body: '1' }, { form: { a: 1 } }, { multipart: { a: 1 } }])
      await http.post('', options);
    expect(seen.map(({ headers }) => headers['content-type']?.split(';')[0])).toEqual([
      'application/vnd.api+json',
      'application/vnd.api+json',
      'application/x-www-form-urlencoded',
      'multipart/form-data',
    ]);
  });

  test.each([undefined, (request: Request) => fetch(request)])(
    'reports upload progress, with fetch %s',
    async (fetch) => {
      const { url, seen } = await start();
      const onUploadProgress = vi.fn();
      await new HttpClient({ fetch }).post(url, { body: 'é'.repeat(100_000), onUploadProgress });
      expect(seen[0].headers['content-length']).toBe('200000');
      expect(onUploadProgress.mock.calls.map(([{ loaded }]) => loaded)).toEqual([65_536, 131_072, 196_608, 200_000]);
      expect(onUploadProgress).toHaveBeenLastCalledWith({ loaded: 200_000, total: 200_000 });
    },
  );

  test('sends a large body whole again after a 307', async () => {
    const { url, seen } = await start((reply, _, count) =>
      reply.writeHead(count > 1 ? 200 : 307, { location: '/b' }).end(),
    );
    const body = Buffer.alloc(5_000_000, 'abcdefg');
    await new HttpClient().post(url, { body });
    expect(seen.map((request) => request.body.equals(body))).toEqual([true, true]);
  });

  test.each([new FormData(), new URLSearchParams('a=1'), new Blob(['a']), 'text'])(
    'refuses a body in the place of the options: %o',
    async (body) => {
      const { url, seen } = await start();
      expect((await failureOf(new HttpClient().post(url, body as never))).message).toMatch(/such as .* { body }/);
      expect(seen).toEqual([]);
    },
  );
});

describe.each<[string, HttpClientOptions['fetch']]>([
  ["the platform's", fetch],
  ["undici's own", undiciFetch as never],
  ['one for a Request', (request) => fetch(request)],
  ['one for a URL and options', (url, init) => fetch(`${url}`, init)],
  ['one that adds a header', (input, init) => fetch(input, { ...init, headers: { ...init.headers, a: '1' } })],
])('as the fetch option, %s', (_, fetch) => {
  test.each([undefined, () => {}])('gets the whole request at each hop (progress: %s)', async (onUploadProgress) => {
    const { url, seen } = await start((reply, _, count) =>
      reply.writeHead(count > 1 ? 200 : 307, { location: '/b' }).end('ok'),
    );
    const response = await new HttpClient({ fetch, auth: { bearer: 'a' } }).put(url, { json: [1], onUploadProgress });
    const headers = { authorization: 'Bearer a', 'content-type': 'application/json', 'content-length': '3' };
    expect(seen[1]).toMatchObject({ method: 'PUT', url: '/b', headers, body: Buffer.from('[1]') });
    expect([await response.text(), response.redirects.length]).toEqual(['ok', 1]);
  });

  test('closes its connection on an abort', async () => {
    const controller = new AbortController();
    const { url, load } = await start(() => controller.abort());
    await failureOf(new HttpClient({ fetch }).get(url, { signal: controller.signal }));
    await expect.poll(() => load.open, { timeout: 10_000 }).toBe(0);
  });
});

describe('headers and authentication', () => {
  test('a derived client adds to its parent and leaves it alone', async () => {
    const { url, seen } = await start();
    const parent = new HttpClient({
      baseUrl: url,
      headers: { A: '1', b: '1', c: '1' },
      query: { v: 1 },
      auth: { bearer: 't' },
    });
    await parent.extend({ headers: { a: '2', c: null }, auth: null }).get('', {
      headers: [
        ['d', '1'],
        ['d', '2'],
      ],
      query: { w: 2 },
    });
    await parent.get('');
    expect(seen[0]).toMatchObject({ url: '/?v=1&w=2', headers: { a: '2', b: '1', d: '1, 2' } });
    expect([seen[0].headers.c, seen[0].headers.authorization]).toEqual([undefined, undefined]);
    expect(seen[1]).toMatchObject({ url: '/?v=1', headers: { a: '1', c: '1', authorization: 'Bearer t' } });
  });

  test('the nearest credentials win', async () => {
    const { url, seen } = await start();
    const withUser = url.replace('//', '//j%C3%BC:p%40ss%@');
    const http = new HttpClient({ auth: { username: 'zoë', password: 'a:b' } });
    await http.get(url);
    const response = await http.get(withUser);
    await http.get(withUser, { auth: { bearer: 't' } });
    await http.get('a', { baseUrl: withUser });
    await new HttpClient({ baseUrl: withUser }).get('a');
    const [option, inUrl] = [basic('zoë:a:b'), basic('jü:p@ss%')];
    expect(seen.map(({ headers }) => headers.authorization)).toEqual([option, inUrl, 'Bearer t', option, inUrl]);
    expect(response.url).toBe(`${url}/`);
  });
});

describe('hooks', () => {
  test("run in order, the client's first, and may change the request and replace the reply", async () => {
    const { url, seen } = await start();
    const http = new HttpClient({ beforeRequest: ({ headers }) => headers.append('order', 'client') });
    const response = await http.get(url, {
      beforeRequest: [
        async ({ headers }) => headers.append('order', 'own'),
        ({ url }) => url.searchParams.set('a', '1'),
      ],
      afterResponse: async (reply, request) => new HttpResponse(`${await reply.text()} ${request.url.search}`),
    });
    expect(seen[0]).toMatchObject({ url: '/?a=1', headers: { order: 'client, own' } });
    expect(await response.text()).toBe('ok ?a=1');
  });

  test('what a hook throws comes out as it is', async () => {
    const error = new RangeError('mine');
    const http = new HttpClient({ beforeRequest: () => Promise.reject(error) });
    await expect(http.get('http://127.0.0.1:1/')).rejects.toBe(error);
  });

  test('the deadline covers a hook that never ends', async () => {
    const http = new HttpClient({ timeout: 20, beforeRequest: () => new Promise(() => {}) });
    expect((await failureOf(http.get('http://127.0.0.1:1/'))).kind).toBe('timeout');
  });
});

describe('refusals', () => {
  const loop: Record<string, unknown> = {};
  loop.self = loop;

  test.each([
    ['items?q=hush', {}, /needs a baseUrl/],
    ['http://ann:hush@[/', {}, /not valid/],
    ['ftp://ann:hush@127.0.0.1/', {}, /http:\/\//],
    [undefined, { data: {} }, /no option "data"/],
    [undefined, { timeout: 0 }, /timeout must be/],
    [undefined, { retry: -1 }, /retry must be/],
    [undefined, { retry: { methods: ['POST'] } }, /retry must be a number, or an object with a limit/],
    [undefined, { maxRedirects: Number.NaN }, /maxRedirects must be/],
    [undefined, { method: 'GET', json: 1 }, /can't have a body/],
    [undefined, { method: 'TRACE' }, /method "TRACE"/],
    [undefined, { json: 1, form: {} }, /only one of/],
    [undefined, { json: loop }, /circular/],
    [undefined, { form: { file: new Blob([]) } }, /file/],
    [undefined, { form: '' }, /form must be/],
    [undefined, { query: 'a=hush' }, /query must be/],
    [undefined, { body: { a: 1 } }, /as json or form/],
    [undefined, { headers: { 'x-token': 'hush\r\nb: c' } }, /"x-token" has a forbidden/],
    [undefined, { headers: 'X-Token: hush' }, /headers must be/],
    [undefined, { headers: ['X-Token: hush'] }, /headers must be/],
    [undefined, { auth: false }, /auth must be/],
    [undefined, { cache: 'no-store' }, /cache must be/],
    [undefined, { cookieJar: true }, /cookieJar must be/],
    [undefined, { headers: { host: 'other' } }, /host header/],
    [undefined, { auth: { username: 'a:b', password: 'hush' } }, /no colon/],
    [undefined, { auth: { bearer: undefined } }, /auth must be/],
    [undefined, { method: 'PUT', retry: 1, body: new Blob([]).stream() }, /can't be sent twice/],
  ])('refuses case %# before sending, and shows no secret', async (url, options, message) => {
    const fetch = vi.fn();
    const error = await failureOf(
      new HttpClient({ fetch }).request(url ?? 'http://127.0.0.1/', { method: 'POST', ...options } as never),
    );
    expect(error).toMatchObject({ kind: 'request', message: expect.stringMatching(message) });
    expect(inspect(error)).not.toContain('hush');
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe('the last request and reply', () => {
  test('need a client', () => {
    expect(() => lastExchange('/a' as never)).toThrow(/must be an HttpClient/);
  });

  test.each(['pass1', 'pass_confirm', 'passcode', 'newPassword'])('mask a field named %s', async (name) => {
    const http = new HttpClient({ fetch: () => new Response() });
    await http.post('http://127.0.0.1/', { form: { [name]: 'hush', passenger: 'ann' } });
    expect(lastExchange(http).request).toContain(`${name}=***&passenger=ann`);
  });

  test('are text with the secrets masked', async () => {
    const { url } = await start((reply) =>
      reply
        .writeHead(201, { 'set-cookie': 'id=hush', location: 'http://a:hush@b/?token=hush' })
        .end('{"user":{"access_token":"hush","id":7}}'),
    );
    const http = new HttpClient({ auth: { bearer: 'hush' }, headers: { 'x-api-key': 'hush', cookie: 'a=hush' } });
    expect([lastExchange(http).request, lastExchange(http).response]).toEqual([undefined, undefined]);
    await http.post(url, { query: { api_key: 'hush', author: 'ann' }, form: { user: { name: 'ann', pass: 'hush' } } });
    expect(lastExchange(http).request).toBe(
      [
        'POST /?api_key=***&author=ann HTTP/1.1',
        `Host: ${new URL(url).host}`,
        'Authorization: ***',
        'Content-Type: application/x-www-form-urlencoded',
        'Cookie: ***',
        'X-Api-Key: ***',
        '',
        'user%5Bname%5D=ann&user%5Bpass%5D=***',
      ].join('\r\n'),
    );
    expect(lastExchange(http).response).toMatch(
      /^HTTP\/1.1 201 Created\r\n.*\r\n\r\n{"user":{"access_token":"\*\*\*","id":7}}$/s,
    );
    expect(lastExchange(http).response).not.toContain('hush');
  });

  test.each([
    ['Notice: a\n{"id":1,"key": "hu\\"sh","pwd":7}', 'Notice: a\n{"id":1,"key":"***","pwd":"***"}'],
    ['{"a":"b","token":"hush', '{"a":"b","token":"***"'],
    ['{"next":"/a?token=hush&page=2"}', '{"next":"/a?token=***&page=2"}'],
  ])('mask the secrets in %j', async (body, shown) => {
    const http = new HttpClient({ fetch: () => new Response(body) });
    await http.get('http://127.0.0.1/');
    expect(lastExchange(http).response?.split('\r\n\r\n')[1]).toBe(shown);
  });

  test('show only the size of a multipart, binary or large body', async () => {
    const { url } = await start((reply, { url }) =>
      reply.end(url === '/large' ? 'a'.repeat(70_000) : Buffer.from([0xff, 0])),
    );
    const http = new HttpClient({ baseUrl: url });
    await http.post('', { multipart: { password: 'hush' } });
    expect(lastExchange(http).request).toMatch(/\n\[\d+ bytes]$/);
    expect(lastExchange(http).response).toMatch(/\n\[2 bytes]$/);
    await http.get('large');
    expect(lastExchange(http).response).toMatch(/\n\[70000 bytes]$/);
  });

  test('never pair a failed request with an older reply', async () => {
    const { url } = await start((reply, _, count) => (count > 1 ? reply.destroy() : reply.end()));
    const http = new HttpClient({ baseUrl: url });
    await http.post('a');
    await failureOf(http.post('b'));
    expect([lastExchange(http).request?.slice(0, 7), lastExchange(http).response]).toEqual(['POST /b', undefined]);
  });
});
