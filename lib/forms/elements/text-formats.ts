import { stripNewlines } from '../../filters/text/characters.js';
import { stringToLower } from '../../filters/text/letter-case.js';
import { makeUri } from '../../validators/internet/uri.js';
import { makeExplode } from '../../validators/structure/explode.js';
import type { ElementType } from '../spec/element-type.js';
import { shapeRule, trimmedInput } from './implied-input.js';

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

/** A telephone number, which may be any one line. */
export const tel: ElementType = {
  kind: 'tel',
  input: () => trimmedInput([shapeRule(/^[^\r\n]*$/, 'Enter one line.')], [{ make: stripNewlines }]),
};

/** An absolute address, with any scheme. */
export const url: ElementType = {
  kind: 'url',
  input: () => trimmedInput([{ make: makeUri, options: { allowRelative: false } }]),
};

/** A colour as `#rrggbb`, put into lower case. */
export const color: ElementType = {
  kind: 'color',
  input: () =>
    trimmedInput([shapeRule(/^#[\da-f]{6}$/i, 'Enter a colour, such as #1a2b3c.')], [{ make: stringToLower }]),
};
