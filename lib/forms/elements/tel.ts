import { stripNewlines } from '../../filters/text/characters.js';
import type { ElementType } from '../spec/element-type.js';
import { shapeRule } from './shape-rule.js';
import { trimmedInput } from './trimmed-input.js';

/** A telephone number, which may be any one line. */
export const tel: ElementType = {
  kind: 'tel',
  input: () => trimmedInput([shapeRule(/^[^\r\n]*$/, 'Enter one line.')], [{ make: stripNewlines }]),
};
