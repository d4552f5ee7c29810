// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { barcodeRule } from '../../../validators/identifiers/barcode/barcode.js';
import { businessIdentifierCodeRule } from '../../../validators/identifiers/business-identifier-code.js';
import { creditCardRule } from '../../../validators/identifiers/credit-card.js';
import { gpsPointRule } from '../../../validators/identifiers/gps-point.js';
import { ibanRule } from '../../../validators/identifiers/iban.js';
import { isbnRule } from '../../../validators/identifiers/isbn.js';
import { uuidRule } from '../../../validators/identifiers/uuid.js';
import { isJsonStringRule } from '../../../validators/text/is-json-string.js';

export { loadWith } from '../load-with.js';

export const validators = {
  IsJsonString: isJsonStringRule,
  Barcode: barcodeRule,
  BusinessIdentifierCode: businessIdentifierCodeRule,
  BIC: businessIdentifierCodeRule,
  CreditCard: creditCardRule,
  Iban: ibanRule,
  GpsPoint: gpsPointRule,
  Isbn: isbnRule,
  Uuid: uuidRule,
};
