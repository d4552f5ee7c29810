import { makeUri } from '../../validators/internet/uri.js';
import type { ElementType } from '../spec/element-type.js';
import { trimmedInput } from './trimmed-input.js';

/** An absolute address, with any scheme. */
export const url: ElementType = {
  kind: 'url',
  input: () => trimmedInput([{ make: makeUri, options: { allowRelative: false } }]),
};
