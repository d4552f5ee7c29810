import type { ElementType } from '../spec/element-type.js';
import { collectionInput } from '../spec/inputs/collection-input.js';
import { readFlag, readInteger, readText } from '../spec/read-values.js';

/** Rows that each hold the `target_element`. */
export const collection: ElementType = {
  kind: 'collection',
  inputType: collectionInput,
  optionNames: [
    'target_element',
    'count',
    'allow_add',
    'allow_remove',
    'should_create_template',
    'template_placeholder',
  ],
  describe: ({ element: { options }, at }) => ({
    placeholder: readText(options.template_placeholder, `${at}.options.template_placeholder`) || '__index__',
    count: Math.max(readInteger(options.count, `${at}.options.count`) ?? 1, 0),
    allowAdd: readFlag(options.allow_add, `${at}.options.allow_add`) ?? true,
    allowRemove: readFlag(options.allow_remove, `${at}.options.allow_remove`) ?? true,
  }),
};
