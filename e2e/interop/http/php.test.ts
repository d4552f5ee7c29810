import { createHash } from 'node:crypto';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { CookieJar } from 'xnode-sdk/cookies';
import { HttpClient, methodOverride, parseBigIntJson, xsrfHeader } from 'xnode-sdk/http';
import { PhpRpcClient, RpcDouble, serialize } from 'xnode-sdk/rpc';
import { startServer } from './server-process.js';

const router = join(import.meta.dirname, 'router.php');
const php = await startServer((port, folder) => [
  'php',
  '-d',
  `session.save_path=${folder}`,
  '-d',
  'upload_max_filesize=8M',
  '-S',
  `127.0.0.1:${port}`,
  router,
]);
afterAll(php.stop);

const http = new HttpClient({ baseUrl: php.url });
const rpc = new PhpRpcClient(`${php.url}/rpc`);
const fields = { user: { name: 'Zoë & "co" 😀', tags: ['a+b', 'c=d'] }, lines: [{ note: 'one\r\ntwo' }, { note: '' }] };

test('nested fields arrive in $_GET and $_POST, and the password in PHP_AUTH_PW', async () => {
  const response = await http.post('echo?page=1', {
    query: fields,
    form: fields,
    auth: { username: 'zoë', password: 'a:€' },
  });
  expect(await response.json()).toEqual({
    get: { page: '1', ...fields },
    post: fields,
    files: [],
    auth: ['zoë', 'a:€'],
  });
});

test.each([0, 1000, 6_000_000])('nested fields and a file of %i bytes arrive in $_POST and $_FILES', async (size) => {
  const bytes = Buffer.alloc(size, Buffer.from([0, 255, 13, 10, 45, 45]));
  const documents = { scans: [new File([bytes], 'résumé.pdf', { type: 'application/pdf' })] };
  const md5 = createHash('md5').update(bytes).digest('hex');
  expect(await (await http.post('echo', { multipart: { ...fields, documents } })).json()).toMatchObject({
    post: fields,
    files: {
      documents: { name: { scans: ['résumé.pdf'] }, type: { scans: ['application/pdf'] }, md5: { scans: [md5] } },
    },
  });
});

test('a session survives a redirect, with a jar', async () => {
  const login = { form: { user: 'ann' } };
  const browser = http.extend({ cookieJar: new CookieJar() });
  expect(await (await browser.post('login', login)).text()).toBe('ann');
  expect(await (await browser.get('account')).text()).toBe('ann');
  expect(await (await http.post('login', login)).text()).toBe('nobody');
});

test('PHP reads a multipart PUT only through methodOverride', async () => {
  const multipart = { name: 'Zoë', photos: [new File(['a'], 'a.txt')] };
  expect(await (await http.put('echo', { multipart })).json()).toMatchObject({ post: [], files: [] });
  expect(await (await http.put('echo', { multipart, beforeRequest: methodOverride() })).json()).toMatchObject({
    post: { _method: 'PUT', name: 'Zoë' },
    files: { photos: { name: ['a.txt'] } },
  });
});

test("PHP gets its own cookies' bytes back, ours as UTF-8, and its XSRF token as it made it", async () => {
  const cookieJar = new CookieJar();
  cookieJar.addCookie('own=語', php.url);
  const browser = http.extend({ cookieJar, beforeRequest: xsrfHeader({ cookieJar, origin: php.url }) });
  await browser.get('cookies');
  expect(cookieJar.getCookie(php.url, 'utf8')?.value).toBe('Zoë');
  expect(await (await browser.post('cookies')).json()).toMatchObject({
    cookies: { own: 'e8aa9e', utf8: '5a6fc3ab', latin1: '5a6feb' },
    token: 'a+b/c=',
  });
});

test('a 64-bit integer goes to PHP and back whole, in UTF-8 that is labelled Latin-1', async () => {
  const response = await http.post('numbers', { json: 2n ** 63n - 2n, parseJson: parseBigIntJson });
  expect(await response.json()).toEqual({ next: 2n ** 63n - 1n, name: 'Zoë' });
});

test('serialized RPC carries every type there and back', async () => {
  const params = [null, true, -7, 0.1, 2n ** 62n, '日本😀";}', new Uint8Array([255, 0]), [[1], { a: 2, 5: 3 }]];
  expect(await rpc.call('echo', params)).toEqual(params);
  expect(await rpc.call('types', [1, new RpcDouble(1), 1e20])).toEqual(['int', 'float', 'float']);
  await expect(rpc.call('nothing')).rejects.toMatchObject({ kind: 'fault', code: 404, message: 'No method nothing' });
});

test('serialize writes what PHP writes', async () => {
  const powers = Array.from(
    { length: 60 },
    (_, index) => new RpcDouble(Number(`${index % 2 ? 1 : 1.25}e${(index >> 1) - 8}`)),
  );
  const keys = { '-5': 1, '-0': 2, '9223372036854775807': 3, '9223372036854775808': 4, '1.0': 5 };
  const values = [
    ...powers,
    keys,
    ...fc.sample(fc.oneof(fc.double(), fc.jsonValue({ stringUnit: 'binary' })), { seed: 8, numRuns: 1000 }),
  ];
  expect(await rpc.call('serialize', values)).toEqual(values.map((value) => serialize(value)));
});

test("PHP's objects, enums and references come as plain data", async () => {
  const user = { name: 'Zoë', id: 7, role: 'admin' };
  expect(await rpc.call('oddities')).toEqual([
    user,
    user,
    'shared',
    'shared',
    'Suit:Hearts',
    'Suit:Hearts',
    'later',
    'later',
    2n ** 63n - 1n,
  ]);
});
