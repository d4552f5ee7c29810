import { between } from './between.js';
import { type DateOptions, leanDate } from './date.js';
import { type DateStepOptions, leanDateStep } from './date-step.js';
import { digits } from './digits.js';
import { type ExplodeOptions, explode } from './explode.js';
import { uploadFile } from './file/upload-file.js';
import type { Scope } from './find-validator.js';
import { greaterThan } from './greater-than.js';
import { identical } from './identical.js';
import { inArray } from './in-array.js';
import { lessThan } from './less-than.js';
import { notEmpty } from './not-empty.js';
import { numberComparison } from './number-comparison.js';
import { regex } from './regex.js';
import { step } from './step.js';
import { stringLength } from './string-length.js';
import type { Rule } from './types.js';
import { uri } from './uri.js';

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
