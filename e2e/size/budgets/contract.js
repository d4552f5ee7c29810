export const budgets = [
  {
    name: 'createClient with a one-action zod/mini contract',
    source: `
      import { createClient, defineService } from 'xnode-sdk/contract';
      import * as z from 'zod/mini';
      const actions = { foo: { arguments: { value: z.int() }, returns: z.int() } };
      export const client = createClient(defineService({ name: 'example', version: '1.0', actions }), { host: '/xnode' });`,
    limit: 18_000,
    without: /parse-xml|dist\/(server|forms)\/|-xml\.js/,
  },
];
