import { booleanOption, invalidOption, stringOption } from '../../../options/checks.js';
import type { RuleDefinition } from '../../../rules/definition.js';
import { defineValidator } from '../../define-validator.js';
import { notText, passed, reporter } from '../../reporter.js';
import type { MessageOptions, Validator } from '../../types.js';
import { type Symbology, symbologies } from './symbologies.js';

const defaults = {
  barcodeInvalid: notText,
  barcodeInvalidLength: 'Enter a barcode of %length% characters.',
  barcodeInvalidChars: 'Check the barcode for a character that doesn’t belong in it.',
  barcodeFailed: 'Check the barcode for a mistyped character.',
};

const evenLength = { barcodeInvalidLength: 'Enter a barcode with an even number of digits.' };

function adapterOption(adapter: unknown): Symbology {
  const name = stringOption('Barcode', 'adapter', adapter, 'Ean13').toLowerCase();
  if (Object.hasOwn(symbologies, name)) return symbologies[name] as Symbology;
  return invalidOption('Barcode', 'adapter', `among ${Object.keys(symbologies).join(', ')}`);
}

/** Accepts the text of a barcode, by default an EAN-13. */
export function makeBarcode(options: MessageOptions & { adapter?: unknown; useChecksum?: unknown } = {}): Validator {
  const { lengths, characters = /^\d*$/, checksum, isChecksumOptional, checkedLength } = adapterOption(options.adapter);
  const useChecksum = booleanOption('Barcode', 'useChecksum', options.useChecksum, !!checksum && !isChecksumOptional);
  const wording = lengths === 'even' ? evenLength : undefined;
  const fail = reporter(defaults, { ...options, wording }, { length: [lengths ?? -1].flat().join('/') });
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail('barcodeInvalid');
    const { length } = new TextEncoder().encode(value);
    if (lengths === 'even' ? length % 2 : lengths?.includes(length) === false)
      return fail('barcodeInvalidLength', value);
    if (!characters.test(value)) return fail('barcodeInvalidChars', value);
    const isChecked = checkedLength ? length === checkedLength : useChecksum;
    return !isChecked || checksum?.(value) ? passed : fail('barcodeFailed', value);
  });
}

export const barcodeRule: RuleDefinition = {
  name: 'Barcode',
  options: ['adapter', 'useChecksum'],
  prepare(options, reading) {
    if (
      Object.keys(options).indexOf('adapter') > Object.keys(options).indexOf('useChecksum') &&
      'useChecksum' in options
    ) {
      reading.warn('useChecksum', 'Laminas ignores "useChecksum" before "adapter", so only the page applies it.');
    }
    return { make: makeBarcode, options };
  },
};
