import ky from 'ky';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { XRequest, XResponse, XString } from 'xnode-sdk';
import { download, HttpCache, HttpClient } from 'xnode-sdk/http';
import { failureOf, readAll, start } from './servers.js';

/** Each posts `a=1`, and gives the reply's text or throws. */
const clients = {
  HttpClient: async (url, options) =>
    (await new HttpClient(options).post(url, { form: { a: 1 }, retry: options.retry })).text(),
  'an XHTTP call': async (host, options) => {
    const request = new XRequest({ host, service: 's', action: 'a', arguments: [new XString('a', '1')] });
    return (await XResponse.from(request, options)).getReturn();
  },
};
const answer = (reply) => reply.setHeader('Return', '4').end('ok');

describe.each(Object.entries(clients))('with an instance of ky, %s', (_, send) => {
  test('gives a wrapper of fetch the whole request as options', async () => {
    const { url, seen } = await start(answer);
    const set = {
      credentials: 'include',
      cache: 'reload',
      referrerPolicy: 'no-referrer',
      mode: 'cors',
      next: { revalidate: 0 },
    };
    const wrapper = vi.fn((request, init) => fetch(request.url, init));
    expect(await send(url, { ky: ky.create({ ...set, headers: { a: 'ky' } }), fetch: wrapper })).toBe('ok');
    expect(wrapper.mock.lastCall[1]).toMatchObject({ ...set, method: 'POST', body: 'a=1', redirect: 'manual' });
    expect([seen[0].method, seen[0].headers.a, `${seen[0].body}`]).toEqual(['POST', 'ky', 'a=1']);
  });

  test('goes through its dispatcher', async () => {
    const { url } = await start(answer);
    const dispatcher = new Agent();
    onTestFinished(() => dispatcher.destroy());
    const dispatch = vi.spyOn(dispatcher, 'dispatch');
    await send(url, { ky: ky.create({ dispatcher }) });
    expect(dispatch).toHaveBeenCalledOnce();
  });

  test.each([
    ['key=a+b'],
    [{ key: 'a b', none: undefined }],
    [[['key', 'a b']]],
    [new URLSearchParams({ key: 'a b' })],
  ])("adds the searchParams %j, and leaves the URL's own as they are", async (searchParams) => {
    const { url, seen } = await start(answer);
    const api = ky.create({ searchParams });
    await send(`${url}/?town=M%FCnster&bare&$top=1`, { ky: api });
    await send(url, { ky: api });
    expect(seen.map(({ url }) => url)).toEqual(['/?key=a+b&town=M%FCnster&bare&$top=1', '/?key=a+b']);
  });

  test('sends its own method and body, with a length', async () => {
    const { url, seen } = await start(answer);
    await send(url, { ky: ky.create({ method: 'put', json: [1], body: 'ky', onUploadProgress() {} }) });
    expect([seen[0].method, `${seen[0].body}`, seen[0].headers['content-length']]).toEqual(['POST', 'a=1', '3']);
  });

  test.each(['before it starts', 'in an attempt', 'between attempts'])('is aborted by its signal %s', async (when) => {
    const controller = new AbortController();
    const abort = () => controller.abort('enough');
    const { url, seen } = await start((reply) =>
      when === 'in an attempt' ? abort() : reply.writeHead(503, { 'Retry-After': '5' }).end(),
    );
    if (when === 'before it starts') abort();
    const hooks = { beforeError: [(error) => setTimeout(abort) && error] };
    const error = await send(url, { ky: ky.create({ signal: controller.signal, hooks }), retry: 2 }).catch(
      (error) => error,
    );
    expect([error.kind, error.cause, seen.length]).toEqual(['aborted', 'enough', when === 'before it starts' ? 0 : 1]);
  });

  test('shows its context to the hooks, and its download progress', async () => {
    const { url } = await start(answer);
    const [hook, onDownloadProgress] = [vi.fn(), vi.fn()];
    const api = ky.create({ context: { user: 7 }, hooks: { beforeRequest: [hook] }, onDownloadProgress });
    expect(await send(url, { ky: api })).toBe('ok');
    expect([hook.mock.lastCall[1].context, onDownloadProgress.mock.lastCall[0].transferredBytes]).toEqual([
      { user: 7 },
      2,
    ]);
  });
});

const moving = (reply, { url }) =>
  url === '/old'
    ? reply.writeHead(302, { location: '/new' }).end()
    : reply.setHeader('cache-control', 'max-age=60').end('ok');

test("HttpClient follows the instance's redirect option, unless it has maxRedirects", async () => {
  const { url, seen } = await start(moving);
  const get = (redirect, options?) => new HttpClient({ ky: ky.create({ redirect }) }).get(`${url}/old`, options);
  expect((await failureOf(get('error'))).kind).toBe('redirect');
  expect([(await get('manual')).status, seen.length]).toEqual([302, 2]);
  expect([(await get('follow')).status, (await get('error', { maxRedirects: 1 })).status]).toEqual([200, 200]);
});

describe.each([
  ['the reply', (reply) => reply],
  ['a copy', async (reply) => new Response(await reply.blob(), reply)],
])('an afterResponse hook that returns %s', (_, give) => {
  const api = ky.create({ hooks: { afterResponse: [(_request, _options, reply) => give(reply)] } });

  test('keeps the way that it came', async () => {
    const { url } = await start(moving);
    const onDownloadProgress = vi.fn();
    const http = new HttpClient({ ky: api, cache: new HttpCache() });
    const route = { url: `${url}/new`, redirected: true, redirects: [{ url: `${url}/old`, status: 302 }] };
    expect(await http.get(`${url}/old`, { onDownloadProgress })).toMatchObject({ ...route, fromCache: false });
    expect(onDownloadProgress).toHaveBeenCalledOnce();
    expect(await http.get(`${url}/old`)).toMatchObject({ ...route, fromCache: true });
    const streamed = await download(http, `${url}/old`);
    expect([streamed.url, `${await readAll(streamed.body)}`]).toEqual([route.url, 'ok']);
  });

  test('keeps the retry of a listed status', async () => {
    const { url } = await start((reply, _, count) => reply.writeHead(count > 1 ? 200 : 202).end(`${count}`));
    expect(await (await new HttpClient({ ky: api, retry: { statusCodes: [202] } }).get(url)).text()).toBe('2');
  });
});

test('a reply that a hook fetched elsewhere has its own URL', async () => {
  const { url } = await start(moving);
  const api = ky.create({ hooks: { afterResponse: [() => fetch(`${url}/other`)] } });
  expect(await new HttpClient({ ky: api }).get(`${url}/old`)).toMatchObject({ url: `${url}/other`, redirects: [] });
});
