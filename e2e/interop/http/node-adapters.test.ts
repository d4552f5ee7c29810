import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Agent, type Dispatcher, ProxyAgent } from 'undici';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { HttpClient } from 'xnode-sdk/http';
import { listen } from '../../../unit/support/loopback.js';

function makeCertificates() {
  const cwd = mkdtempSync(join(tmpdir(), 'xnode-interop-'));
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1';
  const openssl = (args: string) => execFileSync('openssl', `${request} ${args}`.split(' '), { cwd, stdio: 'pipe' });
  openssl('-subj /CN=Authority -keyout ca.key -out ca.pem');
  openssl(
    '-subj /CN=Server -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1',
  );
  const [ca, key, cert] = ['ca', 'key', 'cert'].map((name) => readFileSync(join(cwd, `${name}.pem`)));
  rmSync(cwd, { recursive: true });
  return { ca, key, cert };
}

const { ca, key, cert } = makeCertificates();
const server = createServer({ key, cert }, (request, reply) => request.pipe(reply)).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close().closeAllConnections());
const { port } = server.address() as AddressInfo;
const url = `https://127.0.0.1:${port}/`;

function through(dispatcher: Dispatcher) {
  onTestFinished(() => dispatcher.destroy());
  return new HttpClient({ fetch: (request) => fetch(request, { dispatcher } as RequestInit) });
}

test('a private authority is refused by default, and the error says why', async () => {
  await expect(new HttpClient().post(url)).rejects.toThrow('UNABLE_TO_VERIFY_LEAF_SIGNATURE');
});

test('a private authority is trusted through fetch', async () => {
  const response = await through(new Agent({ connect: { ca } })).post(url, { json: [1] });
  expect(await response.json()).toEqual([1]);
});

test('a request goes through a proxy that asks for a password', async () => {
  const tunnels: unknown[] = [];
  const proxy = await listen((_, reply) => reply.writeHead(405).end());
  onTestFinished(proxy.close);
  proxy.server.on('connect', (request, client) => {
    tunnels.push([request.url, request.headers['proxy-authorization']]);
    const upstream = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    client
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .on('error', () => client.destroy())
      .pipe(client);
  });
  const http = through(new ProxyAgent({ uri: proxy.url, token: 'Basic YTpi', requestTls: { ca } }));
  expect(await (await http.post(url, { body: 'hello' })).text()).toBe('hello');
  expect(tunnels).toEqual([[`127.0.0.1:${port}`, 'Basic YTpi']]);
});
