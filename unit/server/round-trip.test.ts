import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { typeNames, XSchema } from 'xnode-sdk';
import { XNode } from 'xnode-sdk/server';
import { serve } from '../support/loopback.js';
import { host, schemaXml } from '../support/services.js';
import { vectors } from '../support/vectors.js';

describe('through client and node', async () => {
  const text = fc.string({ unit: 'binary' });
  const beyondSafe = fc.oneof(fc.bigInt(2n ** 53n, 2n ** 80n), fc.bigInt(-(2n ** 80n), -(2n ** 53n)));
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  const json = fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), beyondSafe, double);
  const values = [
    fc.constant(null),
    fc.boolean(),
    fc.oneof(fc.maxSafeInteger(), beyondSafe),
    double,
    text,
    fc.array(json),
    fc.dictionary(text, json),
    text,
    fc.uint8Array(),
    fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
  ];
  const actions = typeNames.map(
    (name, type) =>
      `<x:action name="${name}" function="echo"><x:argument name="v" type="${type}" use="required"/><x:return type="${type}"/></x:action>`,
  );
  const node = new XNode().register(schemaXml('echo', actions.join('')), { echo: ({ v }) => v });
  const server = await serve(node.process);
  afterAll(() => server.close());

  describe.each(['standard', 'x-prefixed'])('in the %s dialect', (dialect) => {
    test.each(typeNames.map((name, type) => [name, type]))('any %s comes back the same', async (name, type) => {
      const echo = await XSchema.load(server.url, 'echo', '1.0', { dialect });
      await fc.assert(
        fc.asyncProperty(values[type], async (v) => {
          expect(await echo[name]({ v })).toEqual(v);
        }),
        { seed: 4, numRuns: 40 },
      );
    });
  });
});

describe('requests recorded from xhttp-js', () => {
  const expectedValue = ({ type, value }) =>
    type === 'Base64' ? new TextEncoder().encode(value) : type === 'DateTime' ? new Date(value) : value;

  test.each(vectors('xhttp-js-requests.json'))(
    '%#: $request.method $request.target',
    async ({ arguments: list = [], mode, request }) => {
      const declared = list.map(
        ({ name, type }) =>
          `<x:argument name="${name}" type="${typeNames.indexOf(type.toLowerCase())}" use="required"/>`,
      );
      const calls = [];
      const node = new XNode().register(
        schemaXml('example', `<x:action name="echo" function="echo">${declared.join('')}</x:action>`),
        {
          echo: (values) => void calls.push(values),
        },
      );
      const reply = await node.process(
        new Request(new URL(request.target, host), {
          ...request,
          body: request.method === 'GET' ? null : request.body,
        }),
      );
      expect(reply.status).toBe(200);
      const descriptions = { version: ['1.0'], info: [['service', 'example']], schema: [['echo', [], [], 0]] };
      if (mode) expect(await reply.json()).toEqual(descriptions[mode]);
      else
        expect(calls).toEqual([Object.fromEntries(list.map((argument) => [argument.name, expectedValue(argument)]))]);
    },
  );
});
