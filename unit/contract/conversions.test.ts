import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  contractFromNode,
  contractFromXml,
  contractToSource,
  contractToXml,
  createClient,
  defineService,
  describeContract,
  lambda,
} from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod/mini';
import { host, shopHandlers } from '../support/services.js';
import { vectorText } from '../support/vectors.js';

const shopXml = vectorText('shop.xml');
const fetch = new XNode().register(shopXml, shopHandlers).process;

/** Runs generated source, with its two imports as parameters. */
const evaluate = (source: string) =>
  new Function(
    'defineService',
    'lambda',
    'z',
    source.split('\n').slice(2).join('\n').replace('export const contract =', 'return'),
  )(defineService, lambda, z);

test('a contract from XML calls the node that serves that XML', async () => {
  expect(await createClient(contractFromXml(shopXml, '1.0'), { host, fetch }).price({ sku: 'a', quantity: 2 })).toBe(5);
  expect(contractFromXml(shopXml).version).toBe('1.10');
  expect(() => contractFromXml(shopXml, '2.*')).toThrow('only 1.0, 1.2, 1.10');
});

test("a live node's contract is that of its XML, less the defaults", async () => {
  const source = contractToSource(contractFromXml(shopXml, '1.0'));
  expect(source).toContain('quantity: z._default(z.int(), 1),');
  expect(contractToSource(await contractFromNode(host, 'shop', '1.0', { fetch }))).toBe(
    source.replace('z._default(z.int(), 1)', 'z.optional(z.int())'),
  );
  await expect(contractFromNode(host, 'shop', '2.*', { fetch })).rejects.toThrow('no version 2.*');
});

test('every type and default survives XML and source', () => {
  const defaults = [
    [z.boolean(), true],
    [z.int(), -1],
    [z.number(), 0.5],
    [z.string(), 'a\r\n\t"<'],
    [z.array(z.int()), [1]],
    [z.record(z.string(), z.unknown()), { 'a b': null }],
    [lambda(), '{}'],
    [z.instanceof(Uint8Array), Uint8Array.of(7)],
    [z.date(), new Date(5)],
  ];
  const shape = Object.fromEntries(defaults.map(([schema, value], index) => [`a${index}`, z._default(schema, value)]));
  const contract = defineService({
    name: 's',
    version: '1.0',
    info: { note: '&' },
    actions: { a: { arguments: shape, exceptions: { '-1': 'No' } } },
  });
  const description = describeContract(contract);
  expect(description.actions[0].arguments.map((argument) => argument.default)).not.toContain(undefined);
  expect(describeContract(contractFromXml(contractToXml(contract)))).toEqual(description);
  expect(describeContract(evaluate(contractToSource(contract)))).toEqual(description);
});

test('no name or message from a node becomes code', async () => {
  const pieces = [
    "'",
    '"',
    '`',
    '\\',
    '$' + '{',
    '}',
    '*/',
    '</script>',
    '\u2028',
    '\u202e',
    '__proto__',
    'constructor',
    '),',
    '01',
    'é',
    '-',
  ];
  const name = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''))
    .filter((text) => text === text.trim());
  const text = fc.oneof(name, fc.constant("\n}); throw new Error('ran'); ({"));
  await fc.assert(
    fc.asyncProperty(name, text, text, async (action, argument, message) => {
      const bodies = {
        version: ['1.0'],
        info: [[argument, message]],
        schema: [[action, [[message, 1]], [[argument, 4, true]], 4]],
      };
      const hostile = (request) => Response.json(bodies[request.headers.get('mode')], { headers: { Return: '5' } });
      const source = contractToSource(await contractFromNode(host, 's', '*.*', { fetch: hostile }));
      expect(source).not.toMatch(/<|\u2028|\u202e/);
      expect(describeContract(evaluate(source))).toEqual({
        name: 's',
        version: '1.0',
        info: { [argument]: message, service: 's', version: '1.0' },
        actions: [
          {
            name: action,
            arguments: [{ name: argument, type: 4, required: true }],
            exceptions: [{ code: 1, message }],
            returnType: 4,
          },
        ],
      });
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('refuses to write a character that XML has no way to hold', () => {
  expect(() => contractToXml({ name: 's', version: '1.0', info: { a: '\0' }, actions: {} })).toThrow('no way to write');
});
