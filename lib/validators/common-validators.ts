import { between } from './comparison/between.js';
import { greaterThan } from './comparison/greater-than.js';
import { identical } from './comparison/identical.js';
import { inArray } from './comparison/in-array.js';
import { lessThan } from './comparison/less-than.js';
import { numberComparison } from './comparison/number-comparison.js';
import { step } from './comparison/step.js';
import { type DateOptions, leanDate } from './dates/date.js';
import { type DateStepOptions, leanDateStep } from './dates/date-step.js';
import { uploadFile } from './file/upload-file.js';
import type { Scope } from './find-validator.js';
import { uri } from './internet/uri.js';
import { type ExplodeOptions, explode } from './structure/explode.js';
import { digits } from './text/digits.js';
import { notEmpty } from './text/not-empty.js';
import { regex } from './text/regex.js';
import { stringLength } from './text/string-length.js';
import type { Rule } from './types.js';

/** What form elements imply and everyday forms use, by Laminas name. Every user of `createForm` pays for each. */
export const commonValidators = {
  Between: between,
  Date: (options: DateOptions): Rule => leanDate(options),
  DateStep: (options: DateStepOptions): Rule => leanDateStep(options),
  Digits: digits,
  Explode: (options: ExplodeOptions, scope: Scope): Rule =>
    explode({ ...options, validator: scope.nested(options.validator) }),
  FileUploadFile: uploadFile,
  GreaterThan: greaterThan,
  Identical: identical,
  InArray: inArray,
  LessThan: lessThan,
  NotEmpty: notEmpty,
  NumberComparison: numberComparison,
  Regex: regex,
  Step: step,
  StringLength: stringLength,
  Uri: uri,
};
