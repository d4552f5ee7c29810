// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { filterChainRule } from '../../../filters/filter-chain.js';
import { callbackRule as callbackRule2 } from '../../../filters/values/callback.js';
import { dataUnitFormatterRule } from '../../../filters/values/data-unit-formatter.js';
import { allowListRule, denyListRule } from '../../../filters/values/lists.js';
import { bitwiseRule } from '../../../validators/comparison/bitwise.js';
import { isArrayRule, isCountableRule } from '../../../validators/structure/arrays.js';
import { callbackRule } from '../../../validators/structure/callback.js';
import { isInstanceOfRule } from '../../../validators/structure/is-instance-of.js';
import { validatorChainRule } from '../../../validators/structure/validator-chain.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Bitwise: bitwiseRule,
  Callback: callbackRule,
  IsArray: isArrayRule,
  IsCountable: isCountableRule,
  IsInstanceOf: isInstanceOfRule,
  ValidatorChain: validatorChainRule,
};

export const filters = {
  AllowList: allowListRule,
  Whitelist: allowListRule,
  DenyList: denyListRule,
  Blacklist: denyListRule,
  Callback: callbackRule2,
  DataUnitFormatter: dataUnitFormatterRule,
  FilterChain: filterChainRule,
};
