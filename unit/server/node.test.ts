import { describe, expect, test, vi } from 'vitest';
import { XArray, XInteger, XRequest, XResponse, XSchema, XString } from 'xnode-sdk';
import { XException, XNode, XService } from 'xnode-sdk/server';
import { serve } from '../support/loopback.js';
import { exampleNode, exampleXml, fooAction, host, schemaXml, shopHandlers } from '../support/services.js';
import { vectors, vectorText } from '../support/vectors.js';

const shop = (options?) => new XNode(options).register(vectorText('shop.xml'), shopHandlers);
const post = (node, headers, body?) =>
  node.process(new Request(host, { method: 'POST', headers, body, duplex: 'half' }));
const price = { Service: 'shop;1.0', Action: 'price' };
const call = (node, init) =>
  XResponse.from(new XRequest({ host, service: 'example', action: 'foo', ...init }), { fetch: node.process });
const value = (number) => ({ arguments: [new XInteger('value', number)] });

describe('modes and statuses', () => {
  test('has the Test service', async () => {
    const reply = await new XNode().process(
      new Request(host, { headers: { Version: '1.0', Service: 'Test;*.*', Action: 'status' } }),
    );
    expect([reply.status, reply.headers.get('return'), reply.headers.get('cache-control'), await reply.text()]).toEqual(
      [200, '1', 'no-store', '1'],
    );
  });

  test('serves the highest version in the range', async () => {
    const options = { fetch: shop().process };
    expect(await XSchema.versions(host, 'shop', options)).toEqual(['1.0', '1.2', '1.10']);
    expect(Object.keys(await XSchema.load(host, 'shop', '1.*', options))).toEqual(['basket']);
    expect((await XSchema.info(host, 'shop', '1.0', options)).description).toBe('Café & books');
  });

  test.each([
    [{ Service: 'shop', Mode: 'dance' }, 450],
    [{}, 451],
    [{ Service: 'shop' }, 452],
    [{ Service: 'constructor', Mode: 'version' }, 453],
    [{ Service: 'shop;2.*', Action: 'ping' }, 453],
    [{ Service: 'shop', Action: 'toString' }, 454],
    [{ Service: 'shop', Version: '2.0' }, 551],
  ])('answers %j with %i', async (headers, status) => {
    expect((await post(shop(), headers)).status).toBe(status);
  });

  test('refuses other methods', async () => {
    const reply = await shop().process(new Request(host, { method: 'PUT', headers: price }));
    expect([reply.status, reply.headers.get('allow')]).toEqual([405, 'GET, POST, OPTIONS']);
  });

  test.each(vectors('xhttp-node-replies.json').slice(0, 9))(
    'answers the 2011 dialect as its own node does: $title',
    async ({ request, reply }) => {
      const ours = await shop().process(new Request(host, request));
      expect([ours.status, ours.statusText, ours.headers.get('return')]).toEqual([
        reply.status,
        reply.statusText,
        null,
      ]);
      for (const [name, text] of Object.entries(reply.headers)) expect(ours.headers.get(name)).toBe(text);
      // Ours adds whether each argument is required, and lists come in any order.
      const comparable = (body) =>
        reply.status === 200 ? JSON.parse(body.replace(/,(true|false)/g, '')).sort() : body;
      expect(comparable(await ours.text())).toEqual(comparable(reply.body));
    },
  );

  test('writes an exception in the dialect of the request', async () => {
    expect((await post(shop(), price, 'sku=gone')).headers.get('exception')).toBe(
      'Sold%20out%3B%20try%20sp%C3%A4ter;11',
    );
    const old = await post(shop(), { 'X-Service': 'shop;1.0', 'X-Action': 'price' }, 'sku=gone');
    expect(old.headers.get('x-exception')).toBe('"Sold out; try sp\\u00e4ter"');
  });
});

describe('arguments', () => {
  test('are defaulted, and typed by the schema when there is no Arguments header', async () => {
    expect(await (await post(shop(), price, 'sku=a')).text()).toBe('2.5');
    expect(await (await post(shop(), price, 'sku=a&quantity=4&other=1')).text()).toBe('10');
  });

  test("win over a pair in the node's own URL", async () => {
    for (const method of ['GET', 'POST']) {
      expect((await call(exampleNode(), { host: `${host}?value=33`, method, ...value(12) })).getReturn()).toBe(1200);
    }
  });

  test.each([
    ['', 'sku=a', 106, ['sku']],
    ['sku;4', '', 106, ['sku']],
    ['sku;4,quantity;2', 'sku=a&quantity=2x', 107, ['quantity']],
    ['sku;2,colour;4', 'sku=1&colour=red', 107, ['colour', 'sku']],
    ['sku;4', 'sku=%E9', 107, ['sku']],
  ])('listed as %j and sent as %j are refused with issues', async (list, body, code, names) => {
    const reply = await post(shop(), { ...price, Arguments: list }, body);
    expect([reply.status, reply.headers.get('exception').split(';')[1]]).toEqual([550, String(code)]);
    expect((await reply.json()).issues).toEqual(
      names.map((name) => ({ name, path: [name], code: expect.any(String), message: expect.any(String) })),
    );
  });

  test.each(['sku', 'sku;44', 'sku;4,sku;4', '%;4'])('in the malformed header %j are refused', async (list) => {
    expect((await post(shop(), { ...price, Arguments: list }, 'sku=a')).headers.get('exception')).toMatch(
      /Arguments.*;107$/,
    );
  });

  test("don't share a default between calls", async () => {
    const xml = schemaXml(
      'example',
      '<x:action name="foo" function="push"><x:argument name="list" type="5" default="[]"/><x:return type="2"/></x:action>',
    );
    const node = new XNode().register(xml, { push: ({ list }) => list.push(1) });
    expect([(await call(node, {})).getReturn(), (await call(node, {})).getReturn()]).toEqual([1, 1]);
  });
});

describe('limits', () => {
  function endless(chunk) {
    const source = {
      pulls: 0,
      body: new ReadableStream({
        pull: (stream) => stream.enqueue(new TextEncoder().encode(source.pulls++ ? chunk : 'sku=')),
      }),
    };
    return source;
  }

  test('a body over 10 MiB is refused without reading on', async () => {
    const source = endless('a'.repeat(2 ** 20));
    expect((await post(shop(), price, source.body)).status).toBe(413);
    expect(source.pulls).toBeLessThan(14);
  });

  test('a declared length over the limit is refused unread', async () => {
    const source = endless('a');
    expect((await post(shop({ maxBodyBytes: 10 }), { ...price, 'Content-Length': '11' }, source.body)).status).toBe(
      413,
    );
    expect(source.pulls).toBeLessThan(2);
  });

  test('the refusal reaches a real client that is still sending', async () => {
    const server = await serve(shop({ maxBodyBytes: 1000 }).process);
    const request = new XRequest({
      host: server.url,
      service: 'shop;1.0',
      action: 'price',
      arguments: [new XString('sku', 'a'.repeat(300_000))],
    });
    expect((await XResponse.from(request)).getError().status).toBe(413);
    await server.close();
  });

  test('more than 1,000 arguments are refused, in the body or the header', async () => {
    const source = endless('&a=1'.repeat(100));
    expect((await post(shop(), price, source.body)).headers.get('exception')).toMatch(/1000.*;107$/);
    expect(source.pulls).toBeLessThan(14);
    expect(
      (await post(shop({ maxArguments: 2 }), { ...price, Arguments: 'a;0,b;0,c;0' })).headers.get('exception'),
    ).toMatch(/than%202/);
    expect((await post(shop({ maxArguments: 2 }), price, 'sku=a&quantity=1')).status).toBe(200);
  });

  test('JSON may be 64 levels deep and no more, whatever its strings hold', async () => {
    const nested = (depth) => (depth > 1 ? [nested(depth - 1)] : ['"[[\\']);
    const basket = (depth, options?) =>
      call(shop(options), { service: 'shop', action: 'basket', arguments: [new XArray('lines', nested(depth))] });
    expect((await basket(64)).getReturn()).toEqual({ count: 1 });
    expect((await basket(65)).getError().message).toContain('64 levels');
    expect((await basket(3, { maxJsonDepth: 2 })).getError().code).toBe(107);
  });

  test('a limit that is no number is refused', () => {
    expect(() => new XNode({ maxBodyBytes: '1MB' })).toThrow('maxBodyBytes');
  });
});

describe('handlers', () => {
  test('of a class get an instance for each call', async () => {
    class Example extends XService {
      async fooAction() {
        await new Promise((resolve) => setTimeout(resolve, 30 - this.server.getArgument('value')));
        return this.server.getArgument('value') * 100;
      }
    }
    const node = new XNode().register(exampleXml, Example);
    const responses = await Promise.all([11, 12, 13].map((number) => call(node, value(number))));
    expect(responses.map((response) => response.getReturn())).toEqual([1100, 1200, 1300]);
  });

  test('must all be there, and a service is registered once', () => {
    expect(() => new XNode().register(exampleXml, {})).toThrow('foo of example 1.0 needs a handler named fooAction');
    expect(() => new XNode().register(exampleXml, class extends XService {})).toThrow('fooAction');
    expect(() => new XNode().register(exampleXml.replace('fooAction', 'toString'), {})).toThrow('toString');
    expect(() => new XNode().register(exampleXml)).toThrow('needs a handler');
    expect(() => new XNode().register(exampleXml, new XService())).toThrow('not an instance');
    expect(() => exampleNode().register(exampleXml, { fooAction })).toThrow('already registered');
  });

  test.each([
    ['an error', () => Promise.reject(new Error('secret')), 'secret'],
    ['a wrong return value', () => 'secret', 'foo of example returned a wrong value. Expected an integer'],
    ["another node's exception", () => Promise.reject(new XException('secret', 5, { status: 550 })), 'secret'],
    ['a malformed issue', (_, { exception }) => Promise.reject(exception(99, ['secret'])), 'issues must'],
    ['an undeclared code', (_, { exception }) => Promise.reject(exception(5)), 'no exception 5'],
  ])('%s reaches onError and never the caller', async (_, handler, message) => {
    const onError = vi.fn();
    const response = await call(new XNode({ onError }).register(exampleXml, { fooAction: handler }), value(33));
    expect(response.getError().code).toBe(108);
    expect(response.getError().message + response.getBody()).not.toContain('secret');
    expect(onError).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ message: expect.stringContaining(message) }),
      expect.objectContaining({ service: 'example', action: 'foo' }),
    );
  });

  test("don't run when authenticate gives false", async () => {
    const response = await call(exampleNode({ authenticate: async () => false }), value(33));
    expect(response.getError().status).toBe(403);
  });

  test('run after authenticate, and get its user', async () => {
    const handler = vi.fn((_, { user, signal }) => (signal.aborted ? 0 : user.id));
    const authenticate = ({ request }) =>
      request.headers.has('authorization') ? { id: 7 } : new Response('', { status: 401 });
    const node = new XNode({ authenticate }).register(exampleXml, { fooAction: handler });
    expect((await call(node, value(33))).getError().status).toBe(401);
    expect(handler).not.toHaveBeenCalled();
    expect((await call(node, { ...value(33), headers: { Authorization: 'x' } })).getReturn()).toBe(7);
  });
});

describe('other origins', () => {
  const origin = 'https://app.example.com';
  const status = { Service: 'Test', Action: 'status' };
  const preflight = (node, from) =>
    node.process(
      new Request(host, {
        method: 'OPTIONS',
        headers: { Origin: from, 'Access-Control-Request-Headers': 'authorization' },
      }),
    );

  test.each([undefined, { origins: [`${origin}:8443`] }])('are shut out with cors: %j', async (cors) => {
    for (const reply of [
      await preflight(new XNode({ cors }), origin),
      await post(new XNode({ cors }), { ...status, Origin: origin }),
    ]) {
      expect([reply.status, reply.headers.get('access-control-allow-origin')]).toEqual([403, null]);
      expect(reply.headers.get('vary')).toContain('Origin');
    }
  });

  test("the node's own origin is served, also behind a proxy", async () => {
    expect((await post(new XNode(), { ...status, Origin: 'https://node.test' })).status).toBe(200);
    expect((await post(new XNode(), { ...status, Origin: origin, 'Sec-Fetch-Site': 'same-origin' })).status).toBe(200);
    expect(
      (await post(new XNode(), { ...status, Origin: 'https://node.test', 'Sec-Fetch-Site': 'cross-site' })).status,
    ).toBe(403);
  });

  test('a listed one gets its preflight without authentication, and can read every reply', async () => {
    const node = new XNode({
      cors: { origins: [origin], credentials: true },
      authenticate: () => new Response('', { status: 401 }),
    });
    expect(Object.fromEntries((await preflight(node, origin)).headers)).toEqual({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
      'access-control-allow-headers': expect.stringMatching(/Service.*X-Service.*authorization$/),
      'access-control-allow-methods': 'GET, POST',
      'access-control-max-age': '7200',
      vary: 'Origin, Access-Control-Request-Headers',
    });
    const refusal = await post(node, { ...status, Origin: origin });
    expect([refusal.status, refusal.headers.get('access-control-allow-origin')]).toEqual([401, origin]);
    expect(refusal.headers.get('access-control-expose-headers')).toMatch(/Return, Exception.*X-Exception/);
  });

  test('a mistake in the list is refused', () => {
    expect(() => new XNode({ cors: { origins: [`${origin}/`] } })).toThrow('not an origin');
    expect(() => new XNode({ cors: { origins: ['*'], credentials: true } })).toThrow('list the origins');
  });
});
