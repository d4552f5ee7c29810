// The types test reads this too, so it imports only the package and zod.
import { defineService, lambda } from 'xnode-sdk/contract';
import * as z from 'zod';

const line = z.object({
  sku: z.string().min(1).max(8),
  quantity: z.int().positive().default(1),
  note: z.string().nullish(),
});
const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree).optional();
  },
});

/** Each is the one argument of an action, and its result. */
export const schemas = {
  nullable: z.string().nullable(),
  optional: z.number().min(0).lt(10).multipleOf(0.5).optional(),
  colour: z.enum(['red', 'green']),
  level: z.literal([1, 2]),
  large: z.int64().gte(5n),
  lines: z.array(line).min(1),
  strict: z.strictObject({ a: z.boolean() }),
  loose: z.looseObject({ a: z.boolean() }),
  counts: z.object({ a: z.number() }).catchall(z.number()),
  byColour: z.record(z.enum(['red', 'green']), z.date()),
  someColours: z.partialRecord(z.enum(['red', 'green']), z.int32()),
  pair: z.tuple([z.string(), z.bigint()], z.boolean()),
  payment: z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), last: z.string().length(4) }),
    z.object({ by: z.literal('cash') }),
  ]),
  both: z.intersection(z.object({ a: z.boolean() }), z.object({ b: z.email() })),
  frozen: z.array(z.uuidv4()).readonly(),
  code: z.templateLiteral(['id-', z.number()]),
  slug: z
    .string()
    .regex(/^[a-z'/\]]+$/i)
    .startsWith('a'),
  link: z.url({ protocol: /^https$/ }),
  stamp: z.iso.datetime({ offset: true }),
  day: z.date().min(new Date('2020-01-01')),
  photo: z.file().max(4).mime(['image/png']),
  album: z.array(z.object({ photo: z.file(), hash: z.instanceof(Uint8Array) })),
  script: lambda(),
  tree,
  json: z.array(z.json()),
};

type Actions = {
  [Name in keyof typeof schemas]: { arguments: { value: (typeof schemas)[Name] }; returns: (typeof schemas)[Name] };
};
const actions = Object.entries(schemas).map(([name, value]) => [name, { arguments: { value }, returns: value }]);

export const shaped = defineService({
  name: 'shaped',
  version: '1.0',
  actions: Object.fromEntries(actions) as Actions,
});
