// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { stringTrimRule } from '../../filters/text/string-trim.js';
import { greaterThanRule } from '../../validators/comparison/greater-than.js';
import { identicalRule } from '../../validators/comparison/identical.js';
import { lessThanRule } from '../../validators/comparison/less-than.js';
import { stepRule } from '../../validators/comparison/step.js';
import { notEmptyRule } from '../../validators/text/not-empty.js';
import { stringLengthRule } from '../../validators/text/string-length.js';
import { button, captcha, csrf, hidden, image, password, reset, search, submit, text, textarea } from '../elements/plain-inputs.js';

export const validators = {
  NotEmpty: notEmptyRule,
  StringLength: stringLengthRule,
  Identical: identicalRule,
  GreaterThan: greaterThanRule,
  LessThan: lessThanRule,
  Step: stepRule,
};

export const filters = {
  StringTrim: stringTrimRule,
};

export const elementTypes = {
  Text: text,
  Element: text,
  Textarea: textarea,
  Password: password,
  Hidden: hidden,
  Search: search,
  Submit: submit,
  Reset: reset,
  Button: button,
  Image: image,
  Csrf: csrf,
  Hash: csrf,
  Captcha: captcha,
};
