import { castToString, textOf } from '../../php/casts.js';
import { isArray, type PhpArray } from '../../php/types.js';
import { hasAllParts, hasOddDigits, isRealDate, readZendDate, type ZendDateStyle } from '../../php/zend-locale.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { passed } from '../reporter.js';
import type { Rule } from '../types.js';
import { serverWords, type Worded } from './server-words.js';

interface DateOptions extends Worded {
  /** Absent when the rule has neither a format nor a locale. It then takes only `2031-02-09`. */
  readonly style?: ZendDateStyle;
  /** To choose its message ZF1 reads the text again, in the visitor's locale. This is how that reading differs. */
  readonly secondStyle?: Partial<ZendDateStyle>;
  /** The format whose parts the second reading must find. */
  readonly format?: string;
}

function plainFault(text: string): string | undefined {
  const [isPlain, year = '', month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)\n?$/.exec(text) ?? [];
  if (!isPlain) return 'dateFalseFormat';
  // The calendar repeats every 400 years, and Date would read the year 50 as 1950.
  const date = new Date(Date.UTC(+year + 400, +month - 1, +day));
  return +year && date.getUTCMonth() === +month - 1 ? undefined : 'dateInvalidDate';
}

/** Lenient: the format `dd.MM.yyyy` takes `9/2/2031`, `09022031` and `9. Februar 2031`. */
export function makeZf1Date(options: DateOptions): Rule {
  const { style, secondStyle, format = '' } = options;
  const fail = serverWords(options);

  function findFault(text: string): string | undefined {
    if (!style) return plainFault(text);
    if (hasOddDigits(text)) return undefined;
    const parts = readZendDate(text, style);
    if (parts && hasAllParts(parts, style.format) && isRealDate(parts)) return undefined;
    const again = readZendDate(text, { ...style, ...secondStyle });
    return again && hasAllParts(again, format) ? 'dateInvalidDate' : 'dateFalseFormat';
  }

  /** An array names its parts. Those that are more than digits are left to the server. */
  function isDateInParts(given: PhpArray): boolean {
    const named = Object.entries(given).filter(
      ([key, part]) => /^(year|month|day|hour|minute|second)$/.test(key) && part != null,
    );
    const parts = Object.fromEntries(named.map(([key, part]) => [key, castToString(part)]));
    const arePlain = Object.values(parts).every((part) => /^\d*$/.test(part));
    return hasAllParts(parts, style?.format ?? 'y') && (!arePlain || isRealDate(parts));
  }

  return (value) => {
    if (isArray(value)) return isDateInParts(value) ? passed : fail('dateFalseFormat', value, { format });
    const text = textOf(value);
    if (text === undefined) return fail('dateInvalid');
    const code = findFault(text);
    return code ? fail(code, value, { format: !style && code === 'dateFalseFormat' ? 'yyyy-MM-dd' : format }) : passed;
  };
}

export const zf1DateRule: RuleDefinition = {
  name: 'Zf1Date',
  options: ['style', 'secondStyle', 'format'],
  make: makeZf1Date,
};
