import { reportRatio } from './report.js';
import { timeInterleaved } from './timing.js';

/**
 * Reports how much longer `read` takes on a megabyte than on a tenth of one: about 10 when time is in proportion, and
 * about 100 when it is quadratic. `makeText(length)` builds the input, and `check(result)` throws on a wrong answer.
 */
export async function reportGrowth(label, { makeText, read, check }) {
  const [short, long] = [1e5, 1e6].map(makeText);
  const times = await timeInterleaved(
    { short: () => read(short), long: () => read(long) },
    { check, rounds: 5, roundMilliseconds: 30 },
  );
  reportRatio(`${label}: time for 1 MB / 100 kB`, times.long, times.short, { atMost: 25 });
}
