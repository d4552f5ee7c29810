/** An instant, and the clock it is read on. */
export interface ZonedTime {
  /** Milliseconds since 1970-01-01 00:00 UTC. Microseconds are its fraction. */
  time: number;
  /** Seconds east of UTC. */
  offset: number;
  /** The zone, when it has a name (`Europe/Berlin`, `CEST`) or was written as an offset (`+02:00`). */
  zone?: string | undefined;
}

/** The zone abbreviations in use today, at each whole hour from UTC-12 to UTC+13. */
const abbreviationsByHour =
  'Y,SST X,HST W,AKST V,PST AKDT U,MST PDT T,CST MDT S,EST CDT R,AST EDT Q,ADT P,O,N,UTC GMT UCT WET Z,' +
  'CET MET BST WAT WEST A,CEST MEST EET CAT SAST IST B,EEST EAT MSK IDT C,D,PKT E,F,WIB G,AWST HKT WITA H,' +
  'JST WIT I,AEST CHST K,AEDT L,NZST M,NZDT';

/** An offset that PHP reads as one number, HHMM or HHMMSS, which ends at the first colon. */
const packed = (text: string): string =>
  text.replace(/(\d*):.*/, (all, digits: string) => digits.padStart(all.length, '0'));

/** Seconds east of UTC for `+2`, `-0230`, `+02:30` or `+02:30:15`. */
function parseOffset(text: string): number | undefined {
  // PHP picks a layout by the length and the places of the colons, and reads each part as far as it has digits.
  const parts =
    /^.(?:(.):(..?)|(..):(.?.?)|(..):(..):(..))$/.exec(text) ??
    /^.(?:(..?)|(..?)(..)|(..)(..)(..))$/.exec(packed(text));
  if (!parts || !/^[+-][\d:]+$/.test(text)) return;
  const [hours = 0, minutes = 0, seconds = 0] = parts
    .slice(1)
    .filter(Boolean)
    .map((part) => Number.parseInt(part, 10) || 0);
  return Number(`${text[0]}1`) * (hours * 3600 + minutes * 60 + seconds) || 0;
}

/** Seconds east of UTC in `zone` at the instant `time`, or `undefined` when there is no such zone. */
export function offsetAt(zone: string, time: number): number | undefined {
  if (/^[+-]/.test(zone)) return parseOffset(zone);
  const name = zone.toUpperCase();
  const hour = abbreviationsByHour.split(',').findIndex((names) => names.split(' ').includes(name));
  if (hour >= 0) return (hour - 12) * 3600;
  const halfHour = { ACST: 9.5, ACDT: 10.5, NST: -3.5, KST: 8.5 }[name];
  if (halfHour) return halfHour * 3600;
  // Intl has three-letter names of its own, which PHP reads differently or not at all.
  if (/^..T$/.test(name)) return;
  try {
    const text = new Date(time).toLocaleString('en', { timeZone: zone, timeZoneName: 'longOffset' });
    return parseOffset(text.split('GMT')[1] || '+0');
  } catch {
    return;
  }
}

/**
 * The instant at which clocks in `zone` show `wallTime`, which counts milliseconds as if the zone were UTC.
 * A time that a clock change repeats is its first occurrence, and one that it skips moves forward.
 */
export function fromWallTime(wallTime: number, zone = 'UTC'): ZonedTime | undefined {
  if (zone === 'UTC') return { time: wallTime, offset: 0, zone };
  const earlier = offsetAt(zone, wallTime - 864e5);
  if (earlier === undefined) return;
  const offset = offsetAt(zone, wallTime - earlier * 1000) ?? earlier;
  const skipped = offsetAt(zone, wallTime - offset * 1000) !== offset;
  return { time: wallTime - (skipped ? earlier : offset) * 1000, offset, zone };
}

/** A `DateTime` as `json_encode` writes it. */
export interface EncodedDateTime {
  /** The time on its own clock: `2024-01-31 09:00:00.000000`. */
  date: string;
  timezone: string;
  timezone_type?: number;
}
