import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { XNode } from 'xnode-sdk/server';
import { serve } from '../../unit/support/loopback.js';
import { exampleNode, exampleXml, fooAction, schemaXml } from '../../unit/support/services.js';
import { emptyPage, html, script, site } from '../support/site.js';

const servers = [];
async function start(handler) {
  const server = await serve(handler);
  servers.push(server);
  return server.url;
}
test.afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

/** Runs in the browser: calls `foo` with 33 and with 5. */
async function callFoo({ host, method = 'POST', options = {} }) {
  const { XInteger, XRequest, XResponse } = await import('/sdk/index.js');
  const foo = (value) =>
    new XRequest({ host, method, service: 'example', action: 'foo', arguments: [new XInteger('value', value)] });
  const response = await XResponse.from([foo(33), foo(5)], { concurrency: 1, ...options });
  return [0, 1].map((index) => {
    const error = response.getError(index);
    return error ? `${error.kind} ${error.code}: ${error.message}` : response.getReturn(index);
  });
}
const answers = [3300, 'action 99: Value must be greater than 10'];
const withNode = (files = {}) =>
  site((request, path) => (path === '/xnode' ? exampleNode().process(request) : files[path]?.()));

function edited(node, edit) {
  return async (request) => {
    const reply = await node.process(request);
    edit(reply.headers);
    return reply;
  };
}

for (const method of ['GET', 'POST']) {
  test(`calls a node of the same origin by a relative URL, with ${method}`, async ({ page }) => {
    await page.goto(await start(withNode()));
    expect(await page.evaluate(callFoo, { host: '/xnode', method })).toEqual(answers);
  });
}

test('calls a node of another origin that lists it, with one preflight', async ({ page }) => {
  const origin = await start(site());
  const node = exampleNode({ cors: { origins: [origin] } });
  const methods = [];
  const host = await start((request) => {
    methods.push(request.method);
    return node.process(request);
  });
  await page.goto(origin);
  expect(await page.evaluate(callFoo, { host })).toEqual(answers);
  expect((await page.evaluate(callFoo, { host, options: { dialect: 'x-prefixed' } }))[0]).toBe(3300);
  expect(methods).toEqual(['OPTIONS', 'POST', 'POST', 'POST', 'POST']);
});

test('is shut out by a node that does not list the origin', async ({ page }) => {
  await page.goto(await start(site()));
  const [result] = await page.evaluate(callFoo, { host: await start(exampleNode().process) });
  expect(result).toMatch(/^network .*CORS/);
});

test('explains headers that CORS hides, even on a reply that looks like JSON', async ({ page }) => {
  const origin = await start(site());
  const hiding = edited(exampleNode({ cors: { origins: [origin] } }), (headers) => {
    headers.delete('access-control-expose-headers');
    headers.set('content-type', 'application/json');
  });
  await page.goto(origin);
  expect(await page.evaluate(callFoo, { host: await start(hiding) })).toEqual([
    expect.stringMatching(/^reply .*no Return header.*Access-Control-Expose-Headers/),
    expect.stringMatching(/no Exception header.*Access-Control-Expose-Headers/),
  ]);
});

test('reports a redirect, which the browser shows as status 0', async ({ page }) => {
  await page.goto(
    await start(withNode({ '/old': () => new Response(null, { status: 301, headers: { Location: '/xnode' } }) })),
  );
  expect((await page.evaluate(callFoo, { host: '/old' }))[0]).toMatch(/^status 103/);
});

test('calls a node from a Web Worker', async ({ page }) => {
  await page.goto(
    await start(withNode({ '/worker.js': () => script(`postMessage(await (${callFoo})({ host: 'xnode' }));`) })),
  );
  const result = await page.evaluate(
    () =>
      new Promise((resolve) => {
        new Worker('/worker.js', { type: 'module' }).onmessage = ({ data }) => resolve(data);
      }),
  );
  expect(result).toEqual(answers);
});

test('works, with XSchema and a contract, where the Content-Security-Policy forbids eval', async ({ page }) => {
  const main = `
    import { XSchema } from '/sdk/index.js';
    import { contractFromNode, createClient } from '/sdk/contract.js';
    const violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.sourceFile.split('/').pop()));
    const example = await XSchema.load('/xnode', 'example');
    const client = createClient(await contractFromNode('/xnode', 'example'), { host: '/xnode' });
    const results = [await example.foo({ value: 33 }), await client.foo({ value: 34 })];
    // One violation on purpose shows that the policy is in force and that violations are reported.
    addEventListener('securitypolicyviolation', () => (document.title = [results, violations].join()));
    try { new Function(''); } catch {}`;
  const files = {
    '/': () =>
      html(`${emptyPage}<script type="module" src="/main.js"></script>`, {
        'Content-Security-Policy': "default-src 'self'",
      }),
    '/main.js': () => script(main),
  };
  await page.goto(await start(withNode(files)));
  await expect(page).toHaveTitle('3300,3400,main.js');
});

test('two actions by GET on one URL get different replies from a node that allows caching', async ({ page }) => {
  const actions = ['a', 'b'].map(
    (name) => `<x:action name="${name}" function="${name}"><x:return type="4"/></x:action>`,
  );
  const node = new XNode().register(schemaXml('letters', actions.join('')), { a: () => 'a', b: () => 'b' });
  const caching = edited(node, (headers) => headers.set('cache-control', 'max-age=60'));
  await page.goto(await start(site((request, path) => (path === '/xnode' ? caching(request) : undefined))));
  const letters = await page.evaluate(async () => {
    const { XRequest, XResponse } = await import('/sdk/index.js');
    const requests = ['a', 'b'].map(
      (action) => new XRequest({ host: '/xnode', service: 'letters', action, method: 'GET' }),
    );
    const response = await XResponse.from(requests, { concurrency: 1 });
    return [response.getReturn(0), response.getReturn(1)];
  });
  expect(letters).toEqual(['a', 'b']);
});

test('times out on a body that stalls', async ({ page }) => {
  const stall = () =>
    new Response(new ReadableStream({ start: (stream) => stream.enqueue(Uint8Array.of(49)) }), {
      headers: { Return: '2' },
    });
  await page.goto(await start(withNode({ '/stall': stall })));
  expect((await page.evaluate(callFoo, { host: '/stall', options: { timeout: 300 } }))[0]).toMatch(/^timeout/);
});

test("an application's ky logs in at another origin on a 401, and the cookie that a handler set comes back", async ({
  page,
}) => {
  const ky = buildSync({ entryPoints: ['ky'], bundle: true, format: 'esm', write: false }).outputFiles[0].text;
  const origin = await start(site((_, path) => (path === '/ky.js' ? script(ky) : undefined)));
  const node = new XNode({
    cors: { origins: [origin], credentials: true },
    authenticate: ({ service, request }) =>
      service === 'account' || request.headers.get('cookie') === 'session=ana' || new Response('', { status: 401 }),
  })
    .register(exampleXml, { fooAction })
    .register(schemaXml('account', '<x:action name="logIn" function="logIn"/>'), {
      logIn(_, { setCookie, responseHeaders }) {
        setCookie('session', 'ana');
        responseHeaders.set('X-User', 'Ana');
      },
    });
  await page.goto(origin);
  const results = await page.evaluate(
    async (host) => {
      const { default: ky } = await import('/ky.js');
      const { XInteger, XRequest, XResponse } = await import('/sdk/index.js');
      let user: string;
      async function logIn(_request, _options, { status }) {
        if (status !== 401) return;
        const request = new XRequest({ host, service: 'account', action: 'logIn' });
        user = (await XResponse.from(request, { ky: api })).getHeader('X-User');
        return ky.retry();
      }
      const api = ky.create({ credentials: 'include', hooks: { afterResponse: [logIn] } });
      const foo = new XRequest({ host, service: 'example', action: 'foo', arguments: [new XInteger('value', 33)] });
      return [(await XResponse.from(foo, { ky: api })).getReturn(), user, document.cookie];
    },
    await start(node.process),
  );
  expect(results).toEqual([3300, 'Ana', '']);
});
