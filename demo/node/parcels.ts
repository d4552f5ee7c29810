import { defineService, lambda } from 'xnode-sdk/contract';
import type { Handler, XNode } from 'xnode-sdk/server';
import * as z from 'zod/mini';

const quote = {
  arguments: { kilograms: z.number().check(z.positive()), express: z._default(z.boolean(), false) },
  returns: z.number(),
  exceptions: { 20: 'A parcel may weigh 30 kg at most' },
  idempotent: true,
} as const;

const arrival = {
  arguments: { sent: z.date(), days: z._default(z.int().check(z.gte(0), z.lte(365)), 2) },
  returns: z.date(),
} as const;

const label = {
  arguments: { address: z.record(z.string(), z.string()), notes: z._default(z.array(z.string()), []) },
  returns: z.instanceof(Uint8Array),
  exceptions: { 21: 'The address needs a name' },
} as const;

/** Takes one argument of every XHTTP type. */
const echo = {
  arguments: {
    text: z.optional(z.string()),
    count: z.optional(z.int()),
    weight: z.optional(z.number()),
    fragile: z.optional(z.boolean()),
    sent: z.optional(z.date()),
    nothing: z.optional(z.null()),
    items: z.optional(z.array(z.unknown())),
    address: z.optional(z.record(z.string(), z.unknown())),
    photo: z.optional(z.instanceof(Uint8Array)),
    rule: z.optional(lambda()),
  },
  returns: z.record(z.string(), z.unknown()),
} as const;

const price: Handler<typeof quote> = ({ kilograms, express }, { exception }) => {
  if (kilograms > 30) throw exception(20);
  return (4 + Math.ceil(kilograms) * 0.5) * (express ? 2 : 1);
};

const addDays: Handler<typeof arrival> = ({ sent, days }) => new Date(sent.getTime() + days * 86_400_000);

const printLabel: Handler<typeof label> = ({ address, notes }, { exception }) => {
  if (!address.name) throw exception(21);
  return new TextEncoder().encode([...Object.values(address), ...notes].join('\n'));
};

/** Hosts three versions of a service for the explorer to look through. As numbers, 1.10 is the highest. */
export function hostParcels(node: XNode): void {
  const service = { name: 'parcels', info: { description: 'Prices, dates and labels for a made-up courier' } };
  node
    .register(defineService({ ...service, version: '1.0', actions: { quote } }), { quote: price })
    .register(defineService({ ...service, version: '1.2', actions: { quote, arrival } }), {
      quote: price,
      arrival: addDays,
    })
    .register(defineService({ ...service, version: '1.10', actions: { quote, arrival, label, echo } }), {
      quote: price,
      arrival: addDays,
      label: printLabel,
      echo: (values) => values,
    });
}
