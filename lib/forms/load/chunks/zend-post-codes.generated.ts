// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { zf1PostCodeRule } from '../../../validators/zend/post-code.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Zf1PostCode: zf1PostCodeRule,
};
