// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { stripTagsRule } from '../../../filters/html/strip-tags.js';

export { loadWith } from '../load-with.js';

export const filters = {
  StripTags: stripTagsRule,
};
