import { defineService } from 'xnode-sdk/contract';
import { allRules, createForm, type Rules } from 'xnode-sdk/forms';
import * as z from 'zod/mini';
import spec from './booking.json';

/**
 * The booking form and the contract that takes it, for the page and the node alike. Only the node knows which names
 * are taken, so only it passes `serverRules`.
 */
export function defineMarket(serverRules?: Rules) {
  const form = createForm(
    spec,
    serverRules ? { rules: [allRules, serverRules] } : { rules: allRules, serverOnly: ['NameIsFree'] },
  );
  const contract = defineService({
    name: 'market',
    version: '1.0',
    info: { description: 'Takes the booking form as its arguments' },
    actions: {
      check: { arguments: form },
      book: { arguments: form, returns: z.object({ pitch: z.int(), name: z.string() }) },
    },
  });
  return { form, contract };
}
