// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { ipRule } from '../../../validators/internet/ip.js';
import { uriRule } from '../../../validators/internet/uri.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Ip: ipRule,
  Uri: uriRule,
};
