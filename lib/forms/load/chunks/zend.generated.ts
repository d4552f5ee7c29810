// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { zf1BooleanRule, zf1CamelCaseRule, zf1NullRule, zf1OwnFilterRule, zf1ToStringRule } from '../../../filters/zend/everyday.js';
import { zf1AlnumRule, zf1AlphaRule, zf1BetweenRule, zf1GreaterThanRule, zf1IdenticalRule, zf1InArrayRule, zf1LessThanRule, zf1NotEmptyRule, zf1StringLengthRule } from '../../../validators/zend/everyday.js';
import { zf1FileExtensionRule, zf1FileSizeRule, zf1FilesSizeRule } from '../../../validators/zend/files.js';
import { zf1FileInput, zf1Input } from '../../elements/zend-inputs.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Zf1NotEmpty: zf1NotEmptyRule,
  Zf1StringLength: zf1StringLengthRule,
  Zf1Alpha: zf1AlphaRule,
  Zf1Alnum: zf1AlnumRule,
  Zf1Between: zf1BetweenRule,
  Zf1GreaterThan: zf1GreaterThanRule,
  Zf1LessThan: zf1LessThanRule,
  Zf1InArray: zf1InArrayRule,
  Zf1Identical: zf1IdenticalRule,
  Zf1FileSize: zf1FileSizeRule,
  Zf1FilesSize: zf1FilesSizeRule,
  Zf1FileExtension: zf1FileExtensionRule,
};

export const filters = {
  Zf1ToString: zf1ToStringRule,
  Zf1OwnFilter: zf1OwnFilterRule,
  Zf1Null: zf1NullRule,
  Zf1Boolean: zf1BooleanRule,
  Zf1CamelCase: zf1CamelCaseRule,
};

export const inputTypes = {
  Zf1Input: zf1Input,
  Zf1FileInput: zf1FileInput,
};
