import { betweenRule } from './comparison/between.js';
import { greaterThanRule } from './comparison/greater-than.js';
import { identicalRule } from './comparison/identical.js';
import { inArrayRule } from './comparison/in-array.js';
import { lessThanRule } from './comparison/less-than.js';
import { numberComparisonRule } from './comparison/number-comparison.js';
import { stepRule } from './comparison/step.js';
import { everydayDateRule } from './dates/date.js';
import { everydayDateStepRule } from './dates/date-step.js';
import { uploadFileRule } from './file/upload-file.js';
import { uriRule } from './internet/uri.js';
import { explodeRule } from './structure/explode.js';
import { digitsRule } from './text/digits.js';
import { notEmptyRule } from './text/not-empty.js';
import { regexRule } from './text/regex.js';
import { stringLengthRule } from './text/string-length.js';

/** What form elements imply and everyday forms use, by Laminas name. Every user of `createForm` pays for each. */
export const commonValidators = {
  Between: betweenRule,
  Date: everydayDateRule,
  DateStep: everydayDateStepRule,
  Digits: digitsRule,
  Explode: explodeRule,
  FileUploadFile: uploadFileRule,
  GreaterThan: greaterThanRule,
  Identical: identicalRule,
  InArray: inArrayRule,
  LessThan: lessThanRule,
  NotEmpty: notEmptyRule,
  NumberComparison: numberComparisonRule,
  Regex: regexRule,
  Step: stepRule,
  StringLength: stringLengthRule,
  Uri: uriRule,
};
