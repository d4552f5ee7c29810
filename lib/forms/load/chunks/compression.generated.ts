// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { compressRule, decompressRule } from '../../../filters/compression/named-adapters.js';

export { loadWith } from '../load-with.js';

export const filters = {
  Compress: compressRule,
  Decompress: decompressRule,
};
