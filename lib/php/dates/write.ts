import { formatDate } from './format.js';
import { offsetAt, type ZonedTime } from './zone.js';

const dayLength = 864e5;

/** `DateTime::format`: `formatDate`, and also the symbols that PHP writes but can't parse. */
export function writeDate(format: string, moment: ZonedTime): string {
  const { time, offset } = moment;
  const date = new Date(Math.floor(time) + offset * 1000);
  const weekday = date.getUTCDay();
  const daysIn = (month: number): number => new Date(new Date(date).setUTCMonth(month + 1, 0)).getUTCDate();

  const symbols: Record<string, () => string | number> = {
    c: () => formatDate('Y-m-d\\TH:i:sP', moment),
    r: () => formatDate('D, d M Y H:i:s O', moment),
    w: () => weekday,
    N: () => weekday || 7,
    // An ISO week belongs to the year that its Thursday is in.
    o: () => new Date(date.getTime() + (4 - (weekday || 7)) * dayLength).getUTCFullYear(),
    t: () => daysIn(date.getUTCMonth()),
    L: () => Number(daysIn(1) === 29),
    Z: () => offset,
    I: () => Number(isSummerTime(moment)),
    B: () => internetTime(time),
  };
  const escaped = (text: string): string => text.replace(/./g, '\\$&');
  const twoWayFormat = format.replace(/\\.|[crwNotLZIB!|+]/gs, (symbol) =>
    symbol.length > 1 ? symbol : escaped(`${symbols[symbol]?.() ?? symbol}`),
  );
  return formatDate(twoWayFormat, moment);
}

function isSummerTime({ time, offset, zone = 'UTC' }: ZonedTime): boolean {
  if (!zone.includes('/')) return /^([a-z]+DT|[CEMW]EST|BST)$/i.test(zone);
  const offsetIn = (month: number): number => offsetAt(zone, new Date(time).setUTCMonth(month, 1)) ?? offset;
  return offset > Math.min(offsetIn(0), offsetIn(6));
}

/** Thousandths of the day, at one hour east of UTC. */
function internetTime(time: number): string {
  const sinceMidnight = (((Math.floor(time / 1000) + 3600) % 86_400) + 86_400) % 86_400;
  return `${Math.floor((sinceMidnight * 10) / 864)}`.padStart(3, '0');
}
