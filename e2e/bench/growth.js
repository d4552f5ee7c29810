import { reportRatio } from './report.js';
import { timeInterleaved } from './timing.js';

/**
 * Reports how much longer `read` takes on an input ten times as long: about 10 when time is in proportion, and about 100
 * when it is quadratic. `makeText(length)` builds the input, and `check(result)` throws on a wrong answer.
 */
export async function reportGrowth(label, { makeText, read, check, length = 1e6 }) {
  const [short, long] = [length / 10, length].map(makeText);
  const times = await timeInterleaved(
    { short: () => read(short), long: () => read(long) },
    { check, rounds: 5, roundMilliseconds: 30 },
  );
  reportRatio(`${label}: time for 10 times the input`, times.long, times.short, { atMost: 25 });
}
