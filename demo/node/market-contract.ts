import { defineService } from 'xnode-sdk/contract';
import { createForm, type Rules } from 'xnode-sdk/forms';
import { fileExtension, fileSize } from 'xnode-sdk/validators';
import * as z from 'zod/mini';
import spec from './booking.json';

// All that the spec needs beyond the everyday rules. `allRules` would do too, in a larger bundle.
const fileRules: Rules = { validators: { FileExtension: fileExtension, FileSize: fileSize } };

/**
 * The booking form and the contract that takes it, for the page and the node alike. Only the node knows which names
 * are taken, so only it passes `serverRules`.
 */
export function defineMarket(serverRules?: Rules) {
  const form = createForm(
    spec,
    serverRules ? { rules: [fileRules, serverRules] } : { rules: fileRules, serverOnly: ['NameIsFree'] },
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
