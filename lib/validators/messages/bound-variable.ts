import { isNumeric } from '../../php/types.js';

/** A year, a code with a leading zero, or more digits than a number holds: none is written as a quantity. */
const notQuantity = /^(19|20)\d\d$|^0\d|\d{16}/;

/** A bound as a message variable. A number, or a date as a date control sends it, is written as the language does. */
export function boundVariable(bound: unknown): (language?: string) => unknown {
  return (language) => {
    const text = `${bound}`;
    if (!language || bound == null) return bound;
    if (isNumeric(bound)) return notQuantity.test(text) ? text : Number(bound);
    const [isIso, day, time, seconds] = /^\d{4}-\d\d(?:(-\d\d)(?:[T ](\d\d:\d\d(:\d\d)?))?)?$/.exec(text) ?? [];
    const date = new Date(time ? `${text.replace(' ', 'T')}Z` : text);
    if (!isIso || Number.isNaN(date.getTime())) return bound;
    const style: Intl.DateTimeFormatOptions = day
      ? { dateStyle: 'long', timeStyle: time ? (seconds ? 'medium' : 'short') : undefined }
      : { year: 'numeric', month: 'long' };
    return date.toLocaleString(language, { ...style, timeZone: 'UTC' });
  };
}
