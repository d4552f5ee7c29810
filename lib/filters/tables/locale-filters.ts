import { filterTable } from '../filter-table.js';
import { localizedToNormalized, normalizedToLocalized } from '../locale/localized.js';
import { exportedNumberFormat, exportedNumberParse, numberFormat, numberParse } from '../locale/numbers.js';

const localizedOptions = ['locale', 'dateFormat', 'precision'];
const numberOptions = ['locale', 'style', 'type'];

/** `Intl` lacks the styles from `NumberFormatter::SPELLOUT`, which is 5, upwards. */
const needsServer = ({ style }: Record<string, unknown>): boolean => Number(style) >= 5;

/** The filters that read and write numbers and dates as a locale does. */
export const localeFilters = /* @__PURE__ */ filterTable({
  LocalizedToNormalized: { make: localizedToNormalized, optionNames: localizedOptions },
  NormalizedToLocalized: { make: normalizedToLocalized, optionNames: localizedOptions },
  NumberFormat: {
    make: numberFormat,
    optionNames: numberOptions,
    needsServer,
    lower: (options, { isExported }) => ({ make: isExported ? exportedNumberFormat : numberFormat, options }),
  },
  NumberParse: {
    make: numberParse,
    optionNames: numberOptions,
    needsServer,
    lower: (options, { isExported }) => ({ make: isExported ? exportedNumberParse : numberParse, options }),
  },
});
