const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Reads a date as RFC 6265 section 5.1.1 says, in milliseconds since 1970. Undefined when it is none. */
export function parseCookieDate(text: string): number | undefined {
  const tokens = text.toLowerCase().split(/[\t -/;-@[-`{-~]/);
  // Each field takes the first token that fits it and that no earlier field took.
  const take = (pattern: RegExp): string[] => {
    const index = tokens.findIndex((token) => pattern.test(token));
    return (index >= 0 && tokens.splice(index, 1)[0]?.match(pattern)) || [];
  };
  const [, hour, minute, second] = take(/^(\d\d?):(\d\d?):(\d\d?)(?!\d)/).map(Number);
  const day = Number(take(/^\d\d?(?!\d)/)[0]);
  const [month] = take(new RegExp(`^(${months.join('|')})`));
  let year = Number(take(/^\d{2,4}(?!\d)/)[0]);
  if (year < 100) year += year < 70 ? 2000 : 1900;
  if (!month || year < 1601) return undefined;

  const date = new Date(Date.UTC(year, months.indexOf(month), day, hour, minute, second));
  // A field that is out of range has spilled into the next, and a missing one has made the date invalid.
  return date.getUTCDate() === day && date.getUTCHours() === hour && date.getUTCMinutes() === minute
    ? +date
    : undefined;
}
