import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { contractFromNode, contractFromXml, contractToSource, contractToXml } from 'xnode-sdk/contract';
import { XException, XNode } from 'xnode-sdk/server';
import { shaped } from '../contract/shaped-service.js';
import { listen, serve } from '../support/loopback.js';
import { exampleXml, fooAction, schemaXml, shopHandlers } from '../support/services.js';
import { vectorText } from '../support/vectors.js';
import { xnode } from './xnode.js';

const echoes = [0, 1, 2, 3, 4, 5, 6, 8, 9].map(
  (type) =>
    `<x:action name="type${type}" function="echo"><x:argument name="v" type="${type}"/><x:return type="${type}"/></x:action>`,
);
const shopXml = vectorText('shop.xml');
const node = new XNode({
  authenticate: ({ service, request }) => service !== 'shop' || request.headers.get('authorization') === 'a: b',
})
  .register(exampleXml, { fooAction })
  .register(shopXml, shopHandlers)
  .register(schemaXml('echo', echoes.join('')), { echo: ({ v }) => v })
  .register(schemaXml('rude', '<x:action name="shout" function="shout"/>'), {
    shout: () => Promise.reject(new XException('\u001b[2JNo', 1)),
  });
const { url, close } = await serve(node.process);
const folder = await mkdtemp(join(tmpdir(), 'xnode-commands-'));
afterAll(() => Promise.all([close(), rm(folder, { recursive: true })]));

const signedIn = ['-H', 'X-Other: 1', '-H', 'Authorization: a: b'];

test.each(['call', 'contract'])('xnode %s has help that lists -H and the exit codes', async (name) => {
  expect(await xnode([name, '--help'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/-H.*Exit codes/s) });
});

test('both commands exit with 3 and the reason when no node answers', async () => {
  const gone = await listen(() => {});
  await gone.close();
  const results = await Promise.all([xnode(['call', gone.url, 'a', 'b']), xnode(['contract', gone.url, 'a'])]);
  const expected = { code: 3, stdout: '', stderr: expect.stringContaining('unreachable (ECONNREFUSED).') };
  expect(results).toEqual([expected, expected]);
});

test.each(['call', 'contract'])('xnode %s suggests the dialect that an old node needs', async (name) => {
  const old = await serve((request) =>
    request.headers.has('x-service') ? node.process(request) : new Response('', { status: 500 }),
  );
  onTestFinished(old.close);
  const words = [name, old.url, 'example', ...(name === 'call' ? ['foo', 'value=33'] : [])];
  expect(await xnode(words)).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/500.*add --dialect x-prefixed/s),
  });
  expect(await xnode([...words, '--dialect', 'x-prefixed'])).toMatchObject({ code: 0, stderr: '' });
});

describe('xnode call', () => {
  test.each([
    [0, '', 'null'],
    [1, 'false', 'false'],
    [2, '9223372036854775807', '9223372036854775807'],
    [3, '1.50', '1.5'],
    [4, '007 a=b é', '007 a=b é'],
    [5, '[1, "é"]', '[1,"é"]'],
    [6, '{"id": 9223372036854775807}', '{"id":9223372036854775807}'],
    [8, 'AP8=', 'AP8='],
    [9, '2024-02-29T23:05:09+01:00', '2024-02-29T22:05:09Z'],
  ])('sends and prints type %i', async (type, text, printed) => {
    const result = await xnode(['call', url, 'echo', `type${type}`, `v=${text}`]);
    expect(result).toEqual({ code: 0, stdout: `${printed}\n`, stderr: '' });
  });

  test('sends headers and a range', async () => {
    const result = await xnode(['call', url, 'shop;1.0', 'price', 'sku=a', 'quantity=2', ...signedIn]);
    expect(result).toMatchObject({ code: 0, stdout: '5\n' });
  });

  test.each([
    [['example', 'foo', 'value=5'], 1, 'Exception 99: Value must be greater than 10'],
    [['rude', 'shout'], 1, '\\x1b[2JNo'],
    [['example', 'foo'], 2, 'value: This argument is required.'],
    [['example', 'foo', 'value=ten'], 2, 'value must be a valid integer'],
    [['example', 'foo', 'valeu=33'], 2, 'Did you mean "value"?'],
    [['example', 'foo', 'value=1', 'value=2'], 2, 'given twice'],
    [['example', 'foo', '33'], 2, 'NAME=VALUE'],
    [['example', 'bar'], 2, 'It has foo.'],
    [['example', 'foo', '-H', 'secret'], 2, '"Name: value"'],
    [['example', 'foo', '--range', '^1'], 2, 'not a range'],
    [['example', 'foo', '--timeout', 'soon'], 2, 'seconds'],
    [['nothing', 'foo'], 3, '453 Service Not Found'],
    [['shop', 'ping'], 3, '403'],
  ])('%j exits with %i', async (words, code, message) => {
    const result = await xnode(['call', url, ...words]);
    expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain('secret');
  });
});

describe('xnode contract', async () => {
  const shop = ['contract', url, 'shop', '--range', '1.0', ...signedIn];
  const source = (await xnode(shop)).stdout;
  async function check(content) {
    const file = join(folder, 'checked.ts');
    await writeFile(file, content);
    return xnode([...shop, '--check', file]);
  }

  test('prints the contract, or writes it to a file', async () => {
    expect(source).toContain("export const contract = defineService({\n  name: 'shop',\n  version: '1.0',");
    const file = join(folder, 'shop.ts');
    expect(await xnode([...shop, '-o', file])).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(await readFile(file, 'utf8')).toBe(source);
  });

  test('makes a missing folder, and says why a file cannot be written', async () => {
    const file = join(folder, 'src/api/shop.ts');
    expect((await xnode([...shop, '-o', file])).code).toBe(0);
    expect(await readFile(file, 'utf8')).toBe(source);
    expect(await xnode([...shop, '-o', folder])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('It is a folder'),
    });
  });

  test.each([
    ['as written', source],
    ['with CRLF and a byte-order mark', `\uFEFF${source.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${source}`, 'utf16le')],
    [
      'formatted',
      `// Don't edit.\n${source.replaceAll("'", '"').replace('z.string()', 'z\n/* a */.string()').replace('())', '(),\n)')}`,
    ],
    ['in another order', source.replace("name: 'shop',", '').replace('actions: {', "'name': 'shop', actions: {")],
    ['made from the schema file', contractToSource(contractFromXml(shopXml, '1.0'))],
  ])('--check passes a file %s', async (_, content) => {
    expect(await check(content)).toMatchObject({ code: 0, stderr: '' });
  });

  test.each([
    ['sku: z.string()', 'sku: z.int()', 'actions.price.arguments.sku: z.int() in the file, z.string() in the node'],
    ['z.optional(z.int())', 'z.int()', 'quantity: z.int() in the file, z.optional(z.int()) in the node'],
    ['ping:', 'pong:', 'actions.ping.returns: nothing in the file, z.boolean() in the node'],
    ['No such article', 'No  such article', 'actions.price.exceptions.10'],
    ["'1.0'", "'0.9'", "version: '0.9' in the file, '1.0' in the node"],
  ])('--check fails when the file has no %s', async (text, replacement, line) => {
    const result = await check(source.replace(text, replacement));
    expect(result).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining(line) });
  });

  test('--check refuses a file that is missing or holds no contract', async () => {
    expect(await check('export {};')).toMatchObject({ code: 2, stderr: expect.stringContaining('no defineService') });
    const missing = await xnode([...shop, '--check', join(folder, 'none.ts')]);
    expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('ENOENT') });
  });
});

describe('xnode contract --check with full shapes', async () => {
  async function check(file, node) {
    const server = await serve(node);
    onTestFinished(server.close);
    await writeFile(join(folder, 'shaped.ts'), file);
    return xnode(['contract', server.url, 'shaped', '--check', join(folder, 'shaped.ts')]);
  }
  const handlers = Object.fromEntries(Object.keys(shaped.actions).map((name) => [name, () => null]));
  const { process: ours } = new XNode().register(shaped, handlers);
  const another = (request) =>
    ours(
      new Request(request.url, {
        method: 'POST',
        headers: [...request.headers].filter(([name]) => !/^(accept|content-length)$/.test(name)),
      }),
    );
  const source = contractToSource(await contractFromNode(url, 'shaped', '*.*', { fetch: ours }));
  const typesOnly = contractToSource(contractFromXml(contractToXml(shaped)));

  test.each([
    [
      'z.maxLength(8)',
      'z.maxLength(9)',
      'actions.lines.arguments.value.sku: z.string().check(z.minLength(1),z.maxLength(9)) in the file',
    ],
    ["z.literal('cash')", "z.literal('gold')", 'actions.payment.arguments.value#2.by'],
    ['z.nullable(z.string())', 'z.string()', 'actions.nullable.arguments.value'],
    ['name: z.string()', 'name: z.int()', 'shape1.name'],
  ])('finds the one place where the file has no %s', async (text, replacement, line) => {
    const { code, stderr } = await check(source.replace(text, replacement), ours);
    expect([code, stderr.trim().split('\n').slice(1)]).toEqual([1, [expect.stringContaining(line)]]);
  });

  test("takes XHTTP's types from an earlier release's file, or for a node that tells no more", async () => {
    expect(await check(typesOnly.replace(/^\/\/.*/m, ''), ours)).toMatchObject({ code: 0, stderr: '' });
    expect(await check(typesOnly, another)).toMatchObject({ code: 0, stderr: '' });
    expect((await check(typesOnly, ours)).code).toBe(1);
  });
});
