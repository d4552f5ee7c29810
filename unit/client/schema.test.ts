import { expect, test, vi } from 'vitest';
import { XDouble, XInteger, XSchema, XString } from 'xnode-sdk';
import { XNode } from 'xnode-sdk/server';
import { exampleNode, host, schemaXml } from '../support/services.js';

test('calls an action with argument objects or plain values', async () => {
  const example = await XSchema.load(host, 'example', '1.*', { fetch: exampleNode().process });
  expect(await example.foo(new XInteger('value', 33))).toBe(3300);
  expect(await example.foo([new XInteger('value', 33)], { timeout: 5000 })).toBe(3300);
  expect(await example.foo({ value: 33 })).toBe(3300);
  await expect(example.foo({ value: 5 })).rejects.toMatchObject({ kind: 'action', code: 99 });
  await expect(example.foo({ value: 33 }, { signal: AbortSignal.abort() })).rejects.toMatchObject({ kind: 'aborted' });
});

test.each([
  [[], 106, 'value: This argument is required'],
  [[{ value: undefined }], 106, 'value'],
  [[{ value: 1.5 }], 107, 'value: Expected an integer'],
  [[{ value: 11, valeu: 1 }], 107, 'valeu: The action takes no such argument'],
  [[new XString('value', '33')], 107, 'integer, not string'],
  [[new XDouble('value', 33)], 107, 'integer, not double'],
  [[33], 107, 'object of values'],
])('refuses %j before sending', async (inputs, code, cause) => {
  const fetch = vi.fn(exampleNode().process);
  const example = await XSchema.load(host, 'example', '1.*', { fetch });
  await expect(example.foo(...inputs)).rejects.toMatchObject({
    kind: 'request',
    code,
    message: expect.stringContaining(cause),
  });
  expect(fetch).toHaveBeenCalledOnce();
});

test('takes the range with the name too, and refuses options in its place', async () => {
  const options = { fetch: exampleNode().process };
  expect(await XSchema.info(host, 'example;1.0', undefined, options)).toEqual({ service: 'example' });
  await expect(XSchema.load(host, 'example', options)).rejects.toThrow('Options follow it');
});

test('has actions with awkward names, and awaiting it calls none', async () => {
  const names = ['then', 'constructor', 'toString', '__proto__', 'größe 日本'];
  const run = vi.fn((_, { request }) => request.headers.get('action').length);
  const xml = schemaXml(
    'odd',
    names.map((name) => `<x:action name="${name}" function="run"><x:return type="2"/></x:action>`).join(''),
  );
  const odd = await await XSchema.load(host, 'odd', '*.*', { fetch: new XNode().register(xml, { run }).process });
  expect(run).not.toHaveBeenCalled();
  for (const name of names.slice(1)) expect(await odd[name]()).toBe(Buffer.byteLength(name));
  expect(await XSchema.action(odd, 'then')()).toBe(4);
  expect(odd.valueOf).toBeUndefined();
});

test('reads a bare tuple, with the strings that a PHP node may send', async () => {
  const fetch = () =>
    new Response('["a",[["No","9"]],[["x","2","required"],["y","4",false]],"1"]', { headers: { Return: '5' } });
  expect(XSchema.describe(await XSchema.load(host, 's', '*.*', { fetch })).actions).toEqual([
    {
      name: 'a',
      exceptions: [{ code: 9, message: 'No' }],
      arguments: [
        { name: 'x', type: 2, required: true },
        { name: 'y', type: 4, required: false },
      ],
      returnType: 1,
    },
  ]);
});

test.each(['[1]', '[["a",[],[],12]]', '[["a",[],[["x"]],1]]', '[["a",[["m","x"]],[],1]]', '[["a"]]'])(
  'refuses the schema %s',
  async (body) => {
    const fetch = () => new Response(body, { headers: { Return: '5' } });
    await expect(XSchema.load(host, 's', '*.*', { fetch })).rejects.toMatchObject({
      kind: 'reply',
      message: expect.stringContaining('schema reply'),
    });
  },
);
