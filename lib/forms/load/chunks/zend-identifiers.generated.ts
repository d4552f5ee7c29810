// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { zf1CcnumRule, zf1CreditCardRule, zf1IbanRule, zf1LdapDnRule } from '../../../validators/zend/identifiers.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Zf1CreditCard: zf1CreditCardRule,
  Zf1Ccnum: zf1CcnumRule,
  Zf1Iban: zf1IbanRule,
  Zf1LdapDn: zf1LdapDnRule,
};
