import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { XRequest, XResponse } from 'xnode-sdk';
import {
  contractFromNode,
  contractToSource,
  createClient,
  defineService,
  describeContract,
  lambda,
} from 'xnode-sdk/contract';
import { createForm } from 'xnode-sdk/forms';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { host } from '../support/services.js';
import { schemas, shaped } from './shaped-service.js';

function evaluate(source) {
  const { outputText } = ts.transpileModule(
    source.replace(/^import.*/gm, '').replace('export const contract =', 'return'),
    {
      compilerOptions: { target: ts.ScriptTarget.ES2022 },
    },
  );
  return new Function('defineService', 'lambda', 'z', outputText)(defineService, lambda, mini);
}

/** Hosts a contract, and gives clients for it and for the source that is generated from its node. */
async function hosted(contract, handle = ({ value }) => value) {
  const handlers = Object.fromEntries(Object.keys(contract.actions).map((name) => [name, handle]));
  const fetch = new XNode().register(contract, handlers).process;
  const source = contractToSource(await contractFromNode(host, contract.name, '*.*', { fetch }));
  const [original, generated] = [contract, evaluate(source)].map((each) => createClient(each, { host, fetch }));
  return { fetch, source, original, generated };
}
const withAction = (action) => defineService({ name: 's', version: '1.0', actions: { a: action } });
const outcome = (call) => call.catch(({ kind, issues }) => ({ kind, at: issues.map(({ name }) => name) }));

describe('a contract that is generated from our node', async () => {
  const { source, original, generated } = await hosted(shaped);
  const png = (text) => new File([text], 'a.png', { type: 'image/png' });
  const day = new Date('2024-02-29');
  const cases = {
    nullable: [
      ['a', null],
      [1, undefined],
    ],
    optional: [
      [0, 9.5, undefined],
      [-1, 10, 0.3, null],
    ],
    colour: [['red'], ['blue']],
    level: [[2], [3, '2']],
    large: [
      [5n, 2n ** 62n],
      [4n, 2n ** 63n, 5],
    ],
    lines: [
      [[{ sku: 'a' }], [{ sku: 'a', quantity: 2, note: null }]],
      [[], [{ sku: '' }], [{ sku: 'a', quantity: 0.5 }]],
    ],
    strict: [[{ a: true }], [{ a: true, b: 1 }]],
    loose: [[{ a: true, b: 1 }], [{ b: 1 }]],
    counts: [[{ a: 1, b: 2 }], [{ a: 1, b: '2' }]],
    byColour: [[{ red: day, green: day }], [{ red: day }]],
    someColours: [[{ red: 1 }], [{ blue: 1 }, { red: 2 ** 31 }]],
    pair: [
      [
        ['a', 1n],
        ['a', 1n, true],
      ],
      [['a'], ['a', 1n, 1]],
    ],
    payment: [
      [{ by: 'cash' }, { by: 'card', last: '1234' }],
      [{ by: 'card', last: '1' }, { by: 'gold' }],
    ],
    both: [[{ a: true, b: 'a@example.com' }], [{ a: true, b: 'a' }]],
    frozen: [[[crypto.randomUUID()]], [['00000000-0000-1000-8000-000000000000']]],
    code: [['id-7'], ['id-x']],
    slug: [["aB'/]"], ['b', 'a1']],
    link: [['https://example.com'], ['http://example.com']],
    stamp: [['2024-02-29T23:05:09+01:00'], ['2024-02-29']],
    day: [[day], [new Date(0)]],
    photo: [[png('1234')], [png('12345'), new File([''], 'a.txt'), {}]],
    album: [[[{ photo: png('1'), hash: Uint8Array.of(1) }]], [[{ photo: 'a', hash: Uint8Array.of(1) }]]],
    script: [['{}'], [1]],
    tree: [[{ name: 'a', children: [{ name: 'b', children: [] }] }], [{ name: 'a', children: [{ children: [] }] }]],
    json: [[[1, { a: [null] }]], [[{ a: day }]]],
  };

  test.each(Object.keys(schemas))('takes and refuses what the original does: %s', async (name) => {
    const [valid, invalid] = cases[name];
    for (const value of valid) expect(await generated[name]({ value })).toEqual(await original[name]({ value }));
    for (const value of invalid) {
      const refusal = await outcome(original[name]({ value }));
      expect([refusal.kind, await outcome(generated[name]({ value }))]).toEqual(['request', refusal]);
    }
  });

  test('gives the same source again, and the same types', () => {
    expect(contractToSource(evaluate(source))).toBe(source);
    expect(describeContract(evaluate(source))).toEqual(describeContract(shaped));
    expect(source).toContain("value: z.enum(['red', 'green']),");
    expect(source).toContain('b: z.email(),');
  });
});

test.each([
  ['a refinement', z.string().refine((text) => text !== 'no'), 'yes', 'no'],
  ['a trim', z.string().trim().length(1), ' a ', '  '],
  ['a transform', z.string().transform(Number).pipe(z.int()), '7', '7.5'],
  ['a preprocessor', z.preprocess((text) => `${text}`.split(','), z.array(z.email())), 'a@example.com', 'a'],
  [
    'a catch',
    z
      .int()
      .catch(3)
      .refine((number) => number < 5),
    'x',
    7,
  ],
])('leaves %s to the node', async (_, value, valid, invalid) => {
  const { generated } = await hosted(withAction({ arguments: { value } }), () => null);
  expect(await generated.a({ value: valid })).toBeNull();
  expect(await outcome(generated.a({ value: invalid }))).toMatchObject({ kind: 'action' });
});

test('keeps coercion, other arguments and idempotence, and publishes no default', async () => {
  const rules = z.object({ value: z.coerce.number().int(), key: z.string().default('hush') }).catchall(z.boolean());
  const { source, generated } = await hosted(withAction({ arguments: rules, returns: z.int(), idempotent: true }));
  expect(await generated.a({ value: '7', more: true })).toBe(7);
  expect(await outcome(generated.a({ value: 'x', more: 1 }))).toEqual({ kind: 'request', at: ['value', 'more'] });
  expect([source.includes('idempotent: true'), source.includes('hush')]).toEqual([true, false]);
});

test("takes what a form's action does, files included", async () => {
  const form = createForm({
    elements: [{ spec: { name: 'age', type: 'number' } }, { spec: { name: 'cv', type: 'file' } }],
  });
  const { generated } = await hosted(
    withAction({ arguments: form, returns: z.string() }),
    async ({ age, cv }) => `${age} ${await cv.text()}`,
  );
  expect(await generated.a({ age: 30, cv: new File(['hello'], 'cv.txt') })).toBe('30 hello');
});

test("a client that doesn't ask for shapes gets XHTTP's own tuples", async () => {
  const { fetch } = await hosted(withAction({ arguments: { value: z.enum(['a']) } }));
  const response = await XResponse.from(new XRequest({ host, service: 's', mode: 'schema' }), { fetch });
  expect(response.getReturn()).toEqual([['a', [], [['value', 4, true]], 0]]);
});

test.each([
  ['no shapes', undefined],
  ['a kind of a later release', { arguments: ['object', { sku: ['colour'] }], returns: ['int'] }],
  ["another of zod's functions", { arguments: ['object', {}], returns: ['config', {}] }],
  ['an inherited name', { arguments: ['object', {}], returns: ['constructor'] }],
  ['a wrong part', { arguments: ['object', {}], returns: ['array', 'process.exit()'] }],
  ['a check as a value', { arguments: ['object', {}], returns: ['array', ['gte', 1]] }],
  ['a shape that is only itself', { arguments: ['object', {}], returns: ['ref', 0], definitions: [['ref', 0]] }],
])('a node that publishes %s may take and give null', async (_, shapes) => {
  const bodies = {
    version: ['1.0'],
    info: [],
    schema: [
      [
        'find',
        [],
        [
          ['sku', 4, true],
          ['id', 2, false],
        ],
        6,
        shapes,
      ],
    ],
  };
  const fetch = ({ headers }) =>
    headers.has('mode')
      ? Response.json(bodies[headers.get('mode')], { headers: { Return: '5' } })
      : new Response('', { headers: { Return: '0' } });
  const client = createClient(await contractFromNode(host, 's', '*.*', { fetch }), { host, fetch });
  expect(await client.find({ sku: null, id: 2n ** 60n })).toBeNull();
  expect(await outcome(client.find({ sku: 1 }))).toEqual({ kind: 'request', at: ['sku'] });
});

describe('an overwrite in returns', () => {
  const double = vi.fn((number) => number * 2);
  const doubled = z.number().max(5).overwrite(double).max(10);
  const tree = z.object({
    size: doubled,
    get children() {
      return z.array(tree);
    },
  });
  const nested = z.lazy(() => z.array(z.union([doubled, nested])));

  test.each([
    [doubled, 4, 8],
    [
      z.object({ at: z.date(), sizes: z.array(doubled.nullable()) }),
      { at: new Date(0), sizes: [4] },
      { at: new Date(0), sizes: [8] },
    ],
    [tree.optional(), undefined, undefined],
    [z.array(tree), [{ size: 4, children: [] }], [{ size: 8, children: [] }]],
    [nested, [[[4]]], [[[8]]]],
  ])('runs once (%#)', async (returns, result, sent) => {
    const { original, generated } = await hosted(withAction({ returns }), () => result);
    double.mockClear();
    expect(await original.a()).toEqual(sent);
    expect(double).toHaveBeenCalledTimes(result === undefined ? 0 : 1);
    expect(await generated.a()).toEqual(sent);
  });

  test('runs in the client of another node, and leaves the later checks on for ours', async () => {
    const answering = (body, headers) =>
      createClient(withAction({ returns: doubled }), {
        host,
        fetch: () => new Response(body, { headers: { Return: '3', ...headers } }),
      });
    expect(await answering('4').a()).toBe(8);
    expect(await outcome(answering('11', { Overwritten: '1' }).a())).toMatchObject({ kind: 'reply' });
  });
});
