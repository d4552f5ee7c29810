import { dayNames, monthNames } from './format.js';

const withShortForms = (names: string): string => names.replace(/(\w{3})(\w*)/g, '$1(?:$2)?').replaceAll(' ', '|');

const anyOf = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(source, 'iy'));

/**
 * The pieces that `new DateTime(text)` knows, by what they give. Where several fit, the longest counts, and among
 * those the first: `09.03.25` is a time, and `31.03.25` a date.
 */
export function textForms(): Record<'timestamp' | 'word' | 'time' | 'date' | 'weekday' | 'zone' | 'shift', RegExp[]> {
  const hour = '(?<hour>2[0-4]|[01]?\\d)';
  const minute = '(?<minute>[0-5]?\\d)';
  const second = '(?<second>60|[0-5]?\\d)';
  const day = '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?';
  const month = '(?<month>1[0-2]|0?\\d)';
  const monthName = `(?<month>sept(?:ember)?|${withShortForms(monthNames)})`;
  const year = '(?<year>\\d{1,4})';
  const fullYear = '(?<year>\\d{4})';
  const gap = '[ .\\t-]*';
  const unit = '(?<unit>sec(?:ond)?|min(?:ute)?|hour|day|week|fortnight|month|year)s?';
  const direction = '(?<count>next|last|previous|this)[ \\t]+';
  const clock = `${hour}[:.]${minute}(?:[:.]${second}(?<fraction>\\.\\d+)?)?`;
  const packedClock = '(?<digits>(?<hour>2[0-4]|[01]\\d)(?<minute>[0-5]\\d)(?<second>60|[0-5]\\d)?)';
  return {
    timestamp: anyOf('@(?<seconds>-?\\d+(?:\\.\\d{0,6})?)'),
    word: anyOf('(?<word>now|noon|midnight|today|tomorrow|yesterday|ago|(?:first|last) day of)'),
    time: anyOf(
      `(?<hour>1[0-2]|0?[1-9])(?:[:.]${minute}(?:[:.]${second})?)?[ \\t]*(?<half>[ap])\\.?m\\.?(?![^ \\t])`,
      `t?${clock}`,
      `t?${packedClock}`,
      `t${hour}`,
    ),
    date: anyOf(
      `${month}/${day}(?:/${year})?`,
      `${fullYear}/${month}/${day}/?`,
      `${fullYear}-${month}`,
      '(?<year>[+-]\\d{4})-(?<month>1[0-2]|0\\d)-(?<day>3[01]|[0-2]\\d)',
      `${fullYear}[.-]?(?<dayOfYear>36[0-6]|3[0-5]\\d|[12]\\d\\d|0[1-9]\\d|00[1-9])`,
      `${year}-${month}-${day}`,
      `${day}${gap}${monthName}[ .-]*${year}`,
      `${day}[.\\t-]${month}[.-]${fullYear}`,
      `${day}[.\\t]${month}\\.(?<year>\\d\\d)`,
      `${monthName}${gap}${fullYear}`,
      `${fullYear}${gap}${monthName}`,
      // In "March 9 14:30" the 14 is no year.
      `${monthName}${gap}${day}[,. \\t]+${year}(?![\\d:])`,
      `${monthName}${gap}${day}(?![^,. \\t])`,
      `${day}${gap}${monthName}`,
      `${year}-${monthName}-${day}`,
      `${fullYear}(?<month>1[0-2]|0\\d)(?<day>3[01]|[0-2]\\d)`,
      `${fullYear}(?<month>1[0-2]|0\\d)(?<day>3[01]|[0-2]\\d)${packedClock}`,
      `${fullYear}-?W(?<week>0[1-9]|[1-4]\\d|5[0-3])(?:-?(?<dayOfWeek>[0-7]))?`,
      fullYear,
      monthName,
    ),
    weekday: anyOf(`(?:${direction})?(?<name>tues(?:day)?|thur(?:s(?:day)?)?|${withShortForms(dayNames)})`),
    zone: anyOf(
      '(?:GMT)?(?<zone>[+-](?:2[0-4]|[01]?\\d)(?::?[0-5]?\\d)?)',
      '(?:GMT)?(?<zone>[+-]\\d\\d:?[0-5]\\d:?[0-5]\\d)',
      '\\(?(?<zone>[a-z]{1,6})\\)?',
      '(?<zone>[a-z]{2,}(?:[_/-][a-z]+)+)',
    ),
    shift: anyOf(`(?<count>[+-]?[ \\t]*\\d{1,13})[ \\t]*${unit}`, `${direction}${unit}`),
  };
}
