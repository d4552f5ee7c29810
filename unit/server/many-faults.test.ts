import { expect, test, vi } from 'vitest';
import { defineService } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod/mini';
import { host } from '../support/services.js';

async function post(schema, json: string) {
  const contract = defineService({ name: 's', version: '1.0', actions: { foo: { arguments: { a: schema } } } });
  const foo = vi.fn();
  const request = new Request(host, { method: 'POST', headers: { Service: 's', Action: 'foo' }, body: `a=${json}` });
  const reply = await new XNode().register(contract, { foo }).process(request);
  return { exception: reply.headers.get('exception'), body: await reply.text(), value: foo.mock.calls[0]?.[0].a };
}
const list = (item: string, length = 50_000) => `[${Array(length).fill(item)}]`;

test.each([
  ['a list', (item) => z.array(item), list('0'), 'a[0]'],
  [
    'an optional list in an object',
    (item) => z.object({ b: z.optional(z.array(item)) }),
    `{"b":${list('0')}}`,
    'a[b][0]',
  ],
  ['a list or null', (item) => z.union([z.null(), z.array(item)]), list('0'), 'a[0]'],
  ['many short lists', (item) => z.array(z.array(item)), list('[0,0]'), 'a[0][0]'],
  ['a record', (item) => z.record(z.string(), item), JSON.stringify({ ...Array(50_000).fill(0) }), 'a[0]'],
])('stops checking %s once it has enough faults to report', async (_, wrap, json, first) => {
  const rule = vi.fn(() => false);
  const { exception, body } = await post(wrap(z.int().check(z.refine(rule))), json);
  const { issues } = JSON.parse(body);
  expect([exception.split(';')[1], issues.length, issues[0].name]).toEqual(['107', 100, first]);
  expect(rule.mock.calls.length).toBeLessThan(500);
});

test('finds one fault at the end of a large value, and a fault of the whole', async () => {
  const late = await post(z.array(z.int()), list('0').replace(/0]$/, '"x"]'));
  expect(JSON.parse(late.body).issues).toMatchObject([{ path: ['a', 49_999] }]);
  const long = await post(z.array(z.int()).check(z.maxLength(5)), list('0'));
  expect(JSON.parse(long.body).issues).toMatchObject([{ path: ['a'], code: 'too_big' }]);
});

test.each([
  ['dates', z.array(z.date()), '"1970-01-01T00:00:00Z"', new Date(0)],
  ['either of two lists', z.union([z.array(z.string()), z.array(z.int())]), '1', 1],
  ['a list with a fallback', z.catch(z.array(z.string()), ['none']), '1', 'none'],
  ['items under an asynchronous rule', z.array(z.int().check(z.refine(async () => true))), '1', 1],
])('takes a large value that is valid: %s', async (_, schema, item, expected) => {
  expect((await post(schema, list(item, 3000))).value.at(-1)).toEqual(expected);
});

test('keeps a refusal small, however long the names of its issues are', async () => {
  const { exception, body } = await post(
    z.record(z.string(), z.array(z.string())),
    `{"${'k'.repeat(10_000)}":${list('0', 1000)}}`,
  );
  expect(exception).toMatch(/;107$/);
  expect(JSON.parse(body).issues.length).toBeGreaterThan(0);
  expect(body.length).toBeLessThan(100_000);
});
