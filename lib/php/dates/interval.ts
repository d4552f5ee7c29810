import { fromWallTime, offsetAt, type ZonedTime } from './zone.js';

/** A `DateInterval` as `json_encode` writes it: years, months, days, hours, minutes and seconds. */
export type Interval = Record<'y' | 'm' | 'd' | 'h' | 'i' | 's', number>;

const designated = /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;
const combined = /^P(\d{4})-(0\d|1[0-2])-()([0-2]\d|3[01])T([01]\d|2[0-4]):([0-5]\d):([0-5]\d)$/;

/** `new DateInterval(text)` for `P1Y2M3W4DT5H6M7S` or `P0001-02-03T04:05:06`. Gives `undefined` where PHP throws. */
export function parseInterval(text: string): Interval | undefined {
  const match = text.length < 100 && (designated.exec(text.trim()) ?? combined.exec(text.trim()));
  if (!match) return;
  const part = (group: number) => Number(match[group] ?? 0);
  return { y: part(1), m: part(2), d: part(3) * 7 + part(4), h: part(5), i: part(6), s: part(7) };
}

/**
 * `DateTime::add` of `interval` multiplied by `times`, which may be negative. Years, months and days move the
 * calendar and run over (31 January 2023 and a month is 3 March); hours, minutes and seconds are elapsed time.
 * Because of that running over, adding once with `times` 2 can differ from adding twice.
 */
export function addInterval({ time, offset, zone }: ZonedTime, interval: Interval, times = 1): ZonedTime {
  const { y: years, m: months, d: days, h: hours, i: minutes, s: seconds } = interval;
  let moved = time;
  if (years || months || days) {
    const whole = Math.floor(time);
    const date = new Date(whole + offset * 1000);
    date.setUTCMonth(date.getUTCMonth() + (years * 12 + months) * times, date.getUTCDate() + days * times);
    const wallTime = date.getTime() + (time - whole);
    moved = (zone ? fromWallTime(wallTime, zone)?.time : undefined) ?? wallTime - offset * 1000;
  }
  moved += (hours * 3600 + minutes * 60 + seconds) * 1000 * times;
  return { time: moved, offset: (zone ? offsetAt(zone, moved) : undefined) ?? offset, zone };
}
