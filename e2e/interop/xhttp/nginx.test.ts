import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { XInteger, XRequest, XResponse } from 'xnode-sdk';
import { XException, XNode } from 'xnode-sdk/server';
import { serve } from '../../../unit/support/loopback.js';
import { exampleXml } from '../../../unit/support/services.js';
import { startServer } from '../http/server-process.js';

const node = new XNode().register(exampleXml, {
  fooAction({ value }, { setCookie }) {
    setCookie('session', 'a'.repeat(400));
    if (value === 0) throw new XException('語'.repeat(400), 7);
    return value * 100;
  },
});
const upstream = await serve(node.process);
const nginx = await startServer(async (port, folder) => {
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const pass = `proxy_pass ${upstream.url};`;
  await writeFile(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off; proxy_buffer_size 4k; ${paths.join(' ')}
      server {
        listen 127.0.0.1:${port};
        location /bare { ${pass} }
        location /host { ${pass} proxy_set_header Host $http_host; }
        location /forwarded { ${pass} proxy_set_header X-Forwarded-Host $http_host; }
      }
    }`,
  );
  return ['nginx', '-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
});
afterAll(() => Promise.all([nginx.stop(), upstream.close()]));

function call(path, value, options) {
  const list = [new XInteger('value', value)];
  return XResponse.from(
    new XRequest({ host: nginx.url + path, service: 'example', action: 'foo', arguments: list }),
    options,
  );
}
// Over plain HTTP a browser sends Origin, but no Sec-Fetch-Site.
const from = (origin) => ({ headers: { Origin: origin } });

test('behind a bare proxy_pass, the refusal of its own page says what to add', async () => {
  const error = (await call('/bare', 1, from(nginx.url))).getError();
  expect([error.status, error.body]).toEqual([403, expect.stringContaining('proxy_set_header Host $http_host;')]);
});

test.each(['/host', '/forwarded'])('%s serves its own page, and no other', async (path) => {
  expect((await call(path, 1, from(nginx.url))).getReturn()).toBe(100);
  for (const origin of ['http://other.test', 'http://127.0.0.1', 'null']) {
    expect((await call(path, 1, from(origin))).getStatusCode()).toBe(403);
  }
});

test.each(['standard', 'x-prefixed'])('a long exception and a cookie pass in the %s dialect', async (dialect) => {
  const error = (await call('/bare', 0, { dialect })).getError();
  expect([error.status, error.message]).toEqual([550, expect.stringMatching(/^語{300,}…?$/)]);
  expect(error.headers.getSetCookie()).toHaveLength(1);
});
