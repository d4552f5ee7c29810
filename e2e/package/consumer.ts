// A user's file, compiled against the installed declarations. Each line that must not compile says so.
import { XException, XInteger, XRequest, XResponse, XSchema } from 'xnode-sdk';
import { createClient, defineService, isException } from 'xnode-sdk/contract';
import { createForm } from 'xnode-sdk/forms';
import { XNode, XService } from 'xnode-sdk/server';
import * as classic from 'zod';
import * as z from 'zod/mini';

const form = createForm({
  elements: [{ spec: { name: 'age', type: 'number' } }],
  input_filter: { age: { required: true, filters: [{ name: 'ToInt' }] } },
});

const example = defineService({
  name: 'example',
  version: '1.0',
  actions: {
    foo: { arguments: { value: z.int() }, returns: z.int(), exceptions: { 99: 'Too small', 100: 'Too large' } },
    find: { arguments: { limit: classic.int().default(10) }, returns: classic.array(classic.date()), idempotent: true },
    ping: {},
    join: { arguments: form, returns: z.boolean() },
  },
});

const client = createClient(example, { host: '/xnode' });
(await client.foo({ value: 33 }, { signal: AbortSignal.timeout(1) })) satisfies number;
(await client.find()) satisfies Date[];
(await client.ping()) satisfies null;
await client.join({ age: '30' });
// @ts-expect-error: a wrong argument name
await client.foo({ valeu: 33 });
// @ts-expect-error: a wrong argument type
await client.foo({ value: '33' });
// @ts-expect-error: a missing argument
await client.foo();
// @ts-expect-error: an argument where there is none
await client.ping({ value: 1 });
// @ts-expect-error: a wrong action
await client.bar();
// @ts-expect-error: a wrong use of the result
(await client.foo({ value: 33 })) satisfies string;

declare const error: unknown;
if (isException(error, example.actions.foo)) error.code satisfies 99 | 100;
if (isException(error, example.actions.foo, 99)) error.code satisfies 99;
// @ts-expect-error: an undeclared code
isException(error, example.actions.foo, 98);

const node = new XNode({ authenticate: ({ request }) => (request.headers.has('a') ? { id: 1 } : new Response()) });
const others = { find: () => [], ping() {}, join: () => true };
node.register(example, {
  foo({ value }, { user, exception }) {
    if (value < 11) throw exception(99);
    return value * user.id;
  },
  find: async ({ limit }) => [new Date(limit)],
  ping() {},
  join: ({ age }) => age > 12,
});
// @ts-expect-error: a wrong handler result
node.register(example, { ...others, foo: ({ value }) => String(value) });
// @ts-expect-error: a wrong argument name in a handler
node.register(example, { ...others, foo: ({ valeu }) => valeu });
// @ts-expect-error: an undeclared code in a handler
node.register(example, { ...others, foo: (_, { exception }) => Promise.reject(exception(98)) });
// @ts-expect-error: a missing handler
node.register(example, others);

class Example extends XService {
  fooAction(): number {
    return this.server.getArgument<number>('value') * 100;
  }
}
new XNode()
  .register('<xhttp/>', Example)
  .register(new Uint8Array(), { fooAction: ({ value }: { value: number }) => value * 100 });

const request = new XRequest().setArguments([new XInteger('value', 33)]);
(await XResponse.from(request, { fetch })).getError() satisfies XException | undefined;
new XException('Too small', 99).issues satisfies readonly { name: string }[];
(await (await XSchema.load<'foo'>('/xnode', 'example')).foo<number>({ value: 33 })) satisfies number;
// @ts-expect-error: a wrong value for the class
new XInteger('value', '33');
