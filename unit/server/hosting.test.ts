import { describe, expect, test, vi } from 'vitest';
import { XSchema } from 'xnode-sdk';
import { createClient, defineService } from 'xnode-sdk/contract';
import { XException, XNode, XService } from 'xnode-sdk/server';
import * as z from 'zod/mini';
import { exampleNode, exampleXml, host } from '../support/services.js';

const post = (headers?, body = 'value=33') =>
  new Request(host, { method: 'POST', body, headers: { Service: 'example', Action: 'foo', ...headers } });
const nodeWith = (fooAction, options?) => new XNode({ onError() {}, ...options }).register(exampleXml, { fooAction });

describe('for xhttp-js', () => {
  const answer = (returns, value, headers?) => {
    const contract = defineService({ name: 'example', version: '1.0', actions: { foo: { returns } } });
    return new XNode().register(contract, { foo: () => value }).process(post(headers, ''));
  };

  test('false is an empty body, and stays JSON in the 2011 dialect', async () => {
    expect([await (await answer(z.boolean(), false)).text(), await (await answer(z.boolean(), true)).text()]).toEqual([
      '',
      '1',
    ]);
    const contract = defineService({ name: 'a', version: '1.0', actions: { foo: { returns: z.boolean() } } });
    const { process: fetch } = new XNode().register(contract, { foo: () => false });
    for (const dialect of ['standard', 'x-prefixed']) {
      expect(await createClient(contract, { host, fetch, dialect }).foo()).toBe(false);
    }
  });

  test('JSON is ASCII, and a string is not', async () => {
    const reply = await answer(z.record(z.string(), z.string()), { é: '語😀' });
    expect(await reply.text()).toBe(String.raw`{"\u00e9":"\u8a9e\ud83d\ude00"}`);
    expect(await (await answer(z.string(), '語')).text()).toBe('語');
    const issues = [{ name: 'é', path: ['é'], code: 'a', message: '語' }];
    const refusal = await (
      await nodeWith(() => Promise.reject(new XException('No', 1, { issues }))).process(post())
    ).text();
    expect([/^[ -~]+$/.test(refusal), JSON.parse(refusal)]).toEqual([true, { issues }]);
  });

  test("one action's schema is a bare tuple", async () => {
    const reply = await exampleNode().process(post({ Mode: 'schema' }));
    expect(await reply.json()).toEqual(['foo', [['Value must be greater than 10', 99]], [['value', 2, true]], 2]);
  });
});

describe("a handler's headers and cookies", () => {
  function login(_, { setCookie, responseHeaders }) {
    setCookie('session', 'a b;c=é');
    setCookie('old', '', { maxAge: 0, path: '/app', domain: 'node.test', sameSite: 'None', httpOnly: false });
    responseHeaders.set('X-Request-Id', '7');
    return 1;
  }

  test('reach the caller, and a page of a listed origin can read the headers', async () => {
    const origin = 'http://app.test';
    const { headers } = await nodeWith(login, { cors: { origins: [origin] } }).process(post({ origin }));
    expect(headers.getSetCookie()).toEqual([
      'session=a%20b%3Bc%3D%C3%A9; Path=/; HttpOnly; SameSite=Lax',
      'old=; Domain=node.test; Path=/app; Secure; SameSite=None; Max-Age=0',
    ]);
    expect(headers.get('x-request-id')).toBe('7');
    expect(headers.get('access-control-expose-headers')).toMatch(/^Return, .*, x-request-id$/);
  });

  test('a cookie is Secure behind a proxy that was called over HTTPS', async () => {
    const { headers } = await nodeWith(login).process(post({ 'X-Forwarded-Proto': 'https' }));
    expect(headers.getSetCookie()[0]).toMatch(/; Secure;/);
  });

  test('are open to a service class too', async () => {
    class Example extends XService {
      fooAction() {
        return login({}, this.server);
      }
    }
    expect((await new XNode().register(exampleXml, Example).process(post())).headers.getSetCookie()).toHaveLength(2);
  });

  test.each([
    [new XException('No', 9), 2],
    [new Error('No database'), 0],
  ])('after %s, %i cookies are sent', async (error, count) => {
    const node = nodeWith((values, context) => login(values, context) && Promise.reject(error));
    expect((await node.process(post())).headers.getSetCookie()).toHaveLength(count);
  });

  test("don't replace the node's own, nor reach another call", async () => {
    const node = nodeWith(({ value }, { responseHeaders }) => {
      for (const name of ['Return', 'Content-Length', 'Cache-Control', `X-Call-${value}`])
        responseHeaders.set(name, '4');
      return value;
    });
    const [, { headers }] = await Promise.all([node.process(post({}, 'value=1')), node.process(post({}, 'value=2'))]);
    const names = ['return', 'content-length', 'cache-control', 'x-call-1', 'x-call-2'];
    expect(names.map((name) => headers.get(name))).toEqual(['2', null, 'no-store', null, '4']);
  });

  test.each([
    [['a;b', '1'], 'name'],
    [['a', undefined], 'string'],
    [['a', 'x'.repeat(5000)], '4096 bytes'],
    [['a', '1', { maxAge: 1.5 }], 'maxAge'],
    [['a', '1', { path: 'app' }], 'path'],
    [['__Host-a', '1', { domain: 'node.test' }], 'no Domain'],
    [['a', '1', { sameSite: true }], 'sameSite'],
  ])('a wrong cookie goes to onError: %#', async (inputs, word) => {
    const onError = vi.fn();
    await nodeWith((_, { setCookie }) => setCookie(...inputs), { onError }).process(post());
    expect(onError.mock.lastCall[0].message).toContain(word);
  });
});

describe('aroundAction', () => {
  async function outcome(handler, aroundAction, body?) {
    const reply = await nodeWith(handler, { aroundAction, authenticate: () => 'ana' }).process(post({}, body));
    return reply.ok ? reply.text() : Number(reply.headers.get('exception').split(';')[1]);
  }

  test.each([
    ['a result', () => 5, 'value=1', '5', 'commit 5'],
    ['an exception', () => Promise.reject(new XException('No', 9)), 'value=1', 9, 'rollback'],
    ['a result of the wrong type', () => 'five', 'value=1', 108, 'rollback'],
    ['an argument that cannot be read', () => 5, 'value=x', 107, 'rollback'],
    ['a missing argument', () => 5, '', 106, 'rollback'],
  ])('sees %s', async (_, handler, body, expected, end) => {
    const log = [];
    async function transaction({ service, action, user }, perform) {
      log.push(`${user} ${service}.${action}`);
      // It swallows the failure, which must still reach the caller.
      log.push(
        await perform().then(
          (value) => `commit ${value}`,
          () => 'rollback',
        ),
      );
    }
    expect([await outcome(handler, transaction, body), log]).toEqual([expected, ['ana example.foo', end]]);
  });

  test('may run the action again, refuse it, or fail after it', async () => {
    const flaky = vi.fn().mockRejectedValueOnce(new Error('Deadlock')).mockReturnValue(5);
    expect(await outcome(flaky, (_, perform) => perform().catch(perform))).toBe('5');
    expect(await outcome(flaky, () => Promise.reject(new XException('Slow down', 429)))).toBe(429);
    expect(await outcome(flaky, (_, perform) => perform().then(() => Promise.reject(new Error('No commit'))))).toBe(
      108,
    );
    expect(await outcome(flaky, () => {})).toBe(108);
  });
});

test.each([
  ['read', (request) => request.text()],
  ['locked', (request) => request.body.getReader()],
])('says that a body parser has been there when the body is %s', async (_, take) => {
  const onError = vi.fn();
  const node = exampleNode({ onError });
  const fetch = async (request) => {
    if (request.headers.has('action')) await take(request);
    return node.process(request);
  };
  const example = await XSchema.load(host, 'example', '1.*', { fetch });
  await expect(example.foo({ value: 33 })).rejects.toMatchObject({
    code: 105,
    message: expect.stringContaining('body parser'),
  });
  expect(onError.mock.lastCall[0].message).toContain('body parser');
});

test('reads a POST, within its limit, where a Request has no body property, as in Firefox', async () => {
  const request = () => Object.defineProperty(post(), 'body', { value: undefined });
  expect(await (await exampleNode().process(request())).text()).toBe('3300');
  expect((await exampleNode({ maxBodyBytes: 3 }).process(request())).status).toBe(413);
});

describe('origins', () => {
  test.each([
    ['https://a.example:443', 'https://a.example', 200],
    ['http://a.example:80', 'http://a.example', 200],
    ['https://bücher.example', 'https://xn--bcher-kva.example', 200],
    ['capacitor://localhost', 'capacitor://localhost', 200],
    ['capacitor://localhost', 'null', 403],
    ['https://a.example:80', 'https://a.example', 403],
  ])('with %s listed, %s gets %i', async (listed, origin, status) => {
    expect((await exampleNode({ cors: { origins: [listed] } }).process(post({ origin }))).status).toBe(status);
  });

  test.each([
    ['http://site.test', 'site.test', 200],
    ['http://site.test', 'site.test:80, inner.test', 200],
    ['http://site.test:81', 'site.test', 403],
    ['http://other.test', 'site.test', 403],
  ])('%s behind a proxy for %s gets %i', async (origin, forwarded, status) => {
    expect((await exampleNode().process(post({ origin, 'X-Forwarded-Host': forwarded }))).status).toBe(status);
  });
});

test.each(['', 'X-'])(
  'an %sException header stays within 3,000 bytes, and is cut between characters',
  async (prefix) => {
    for (const unit of ['語', '😀', '"', 'a語😀']) {
      const node = nodeWith(() => Promise.reject(new XException(unit.repeat(400) + unit, 7)));
      const example = await XSchema.load(host, 'example', '1.*', {
        fetch: node.process,
        dialect: prefix && 'x-prefixed',
      });
      const { message, headers } = await example.foo({ value: 1 }).catch((error) => error);
      expect(headers.get(`${prefix}exception`).length).toBeLessThanOrEqual(3000);
      expect([message.at(-1), message.length > 300, unit.repeat(400).startsWith(message.slice(0, -1))]).toEqual([
        '…',
        true,
        true,
      ]);
    }
  },
);

test('reports a mistyped option', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  new XNode({ autenticate: () => false, cors: { origins: [], credential: true } });
  expect(warn.mock.calls.map(([text]) => /mean "(\w+)"/.exec(text)[1])).toEqual(['authenticate', 'credentials']);
});
