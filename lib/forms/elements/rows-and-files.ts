import { makeUploadFile } from '../../validators/file/upload-file.js';
import { checkFiles, checkList } from '../engine/check-items.js';
import { checkRows } from '../engine/check-rows.js';
import type { ElementType, InputType } from '../spec/element-type.js';
import { readFlag, readInteger, readText } from '../spec/read-values.js';

/** Laminas's ArrayInput. */
export const arrayInput: InputType = { check: checkList };

/** The rows of a collection, with or without a CollectionInputFilter. */
export const collectionInput: InputType = { check: checkRows };

/** Rows that each hold the `target_element`. */
export const collection: ElementType = {
  kind: 'collection',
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

/** Laminas's FileInput. */
export const fileInput: InputType = { check: checkFiles, upload: { make: makeUploadFile } };

/** An upload or, with `multiple`, several. It is optional. */
export const file: ElementType = {
  kind: 'file',
  whenEmpty: 'Choose a file.',
  input: () => ({ type: 'fileinput', required: false }),
};
