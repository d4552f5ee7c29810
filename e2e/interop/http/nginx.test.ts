import { randomBytes } from 'node:crypto';
import { utimes, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { downloadRanges, HttpCache, HttpClient, HttpResponse } from 'xnode-sdk/http';
import { startServer } from './server-process.js';

const nginx = await startServer(async (port, folder) => {
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const configuration = `
    daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off; gzip on; gzip_vary on; ${temporaryPaths.join(' ')}
      types { text/html html; application/octet-stream bin; }
      server { listen 127.0.0.1:${port}; root .; location /whole/ { alias ./; max_ranges 0; } }
    }`;
  await writeFile(join(folder, 'nginx.conf'), configuration);
  return ['nginx', '-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
});
afterAll(nginx.stop);

const page = 'A line that compresses well.\n'.repeat(5000);
const file = randomBytes(1_000_000);
const publish = (name: string, content: string | Buffer) => writeFile(join(nginx.folder, name), content);
await publish('page.html', page);
await publish('file.bin', file);

function recordingClient(options = {}) {
  const statuses: number[] = [];
  const record = async (request: Request) => {
    const response = await fetch(request);
    statuses.push(response.status);
    return response;
  };
  return { statuses, http: new HttpClient({ baseUrl: nginx.url, fetch: record, ...options }) };
}

test('a gzipped page is decoded', async () => {
  const response = await new HttpClient().get(`${nginx.url}/page.html`);
  expect([response.headers.get('content-encoding'), await response.text()]).toEqual(['gzip', page]);
});

test('fromString reads a chunked, gzipped reply off the socket', async () => {
  const socket = connect(Number(new URL(nginx.url).port), '127.0.0.1');
  socket.write('GET /page.html HTTP/1.1\r\nHost: a\r\nAccept-Encoding: gzip\r\nConnection: close\r\n\r\n');
  const response = HttpResponse.fromString(await buffer(socket));
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-encoding': 'gzip',
    'transfer-encoding': 'chunked',
  });
  expect(await response.text()).toBe(page);
});

test('the cache gets a 304 until the file changes', async () => {
  const { http, statuses } = recordingClient({ cache: new HttpCache() });
  const read = async () => (await http.get('news.html')).text();
  await publish('news.html', page);
  expect([await read(), await read()]).toEqual([page, page]);
  await publish('news.html', 'new');
  expect([await read(), await read()]).toEqual(['new', 'new']);
  expect(statuses).toEqual([200, 304, 200, 304]);
});

test.each([
  ['file.bin', file, Array(10).fill(206)],
  ['page.html', Buffer.from(page), [206, 206]],
  ['whole/file.bin', file, [200]],
])('a ranged download of %s is whole', async (path, content, expected) => {
  const { http, statuses } = recordingClient();
  const { body } = await downloadRanges(http, path, { partBytes: 100_000 });
  expect((await buffer(body)).equals(content)).toBe(true);
  expect(statuses).toEqual(expected);
});

test('a ranged download notices a file that was replaced', async () => {
  await publish('moving.bin', file);
  const { body } = await downloadRanges(recordingClient().http, 'moving.bin', { partBytes: 1000 });
  await publish('moving.bin', randomBytes(file.length));
  await utimes(join(nginx.folder, 'moving.bin'), 1, 1);
  await expect(buffer(body)).rejects.toMatchObject({ kind: 'changed' });
});
