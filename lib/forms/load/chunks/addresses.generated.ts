// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { forceUriSchemeRule } from '../../../filters/addresses/force-uri-scheme.js';
import { baseNameRule, dirRule, realPathRule } from '../../../filters/addresses/paths.js';
import { uriNormalizeRule } from '../../../filters/addresses/uri-normalize.js';

export { loadWith } from '../load-with.js';

export const filters = {
  BaseName: baseNameRule,
  Dir: dirRule,
  RealPath: realPathRule,
  ForceUriScheme: forceUriSchemeRule,
  UriNormalize: uriNormalizeRule,
};
