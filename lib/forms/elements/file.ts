import type { ElementType } from '../spec/element-type.js';
import { fileInput } from '../spec/inputs/file-input.js';

/** An upload or, with `multiple`, several. It is optional. */
export const file: ElementType = {
  kind: 'file',
  inputType: fileInput,
  whenEmpty: 'Choose a file.',
  input: () => ({ type: 'fileinput', required: false }),
};
