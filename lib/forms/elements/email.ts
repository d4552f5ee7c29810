import { makeExplode } from '../../validators/structure/explode.js';
import type { ElementType } from '../spec/element-type.js';
import { shapeRule } from './shape-rule.js';
import { trimmedInput } from './trimmed-input.js';

/** The HTML standard's grammar, without its limits on a domain's labels. PHP's `$` lets a last line feed by. */
const address = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(?:\.[a-z\d-]+)*\n?$/i;

/** An email address or, with `multiple`, several that are separated by commas. */
export const email: ElementType = {
  kind: 'email',
  input({ element }) {
    const validator = shapeRule(address, 'Enter an email address, such as name@example.com.');
    return trimmedInput([element.multiple ? { make: makeExplode, options: { validator } } : validator]);
  },
};
