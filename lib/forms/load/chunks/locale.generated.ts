// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { countryCodeRule } from '../../../validators/locale/country-code.js';
import { isFloatRule, isIntRule } from '../../../validators/locale/locale-numbers.js';
import { phoneNumberRule } from '../../../validators/locale/phone-number.js';
import { postCodeRule } from '../../../validators/locale/post-code.js';

export { loadWith } from '../load-with.js';

export const validators = {
  IsInt: isIntRule,
  Int: isIntRule,
  IsFloat: isFloatRule,
  Float: isFloatRule,
  IsFloatIsFloat: isFloatRule,
  CountryCode: countryCodeRule,
  PhoneNumber: phoneNumberRule,
  PostCode: postCodeRule,
};
