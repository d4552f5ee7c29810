import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** An HTTP date in milliseconds, or `NaN`. The asctime form ends with its year and names no zone, but means GMT. */
export const parseHttpDate = (text: string): number => Date.parse(text.replace(/ \d{4}$/, '$& GMT'));

/** When a failed request is sent again. */
export interface RetryPolicy {
  /** How many more attempts may follow the first. It is read after each attempt, which may lower it. */
  limit: number;
  /** By default, those that say "not now" rather than "no". */
  statusCodes?: readonly number[] | undefined;
}

/** Milliseconds to wait before the next attempt, after `retries` earlier ones. 0 when this attempt's outcome stands. */
export async function retryDelay(
  attempt: Promise<{ status: number; headers: Headers }>,
  retries: number,
  policy: RetryPolicy,
  deadline: Deadline,
): Promise<number> {
  let delay = Math.min(200 * 2 ** retries, 5000) * (0.5 + Math.random() / 2);
  try {
    const reply = await attempt;
    if (!(policy.statusCodes ?? [408, 429, 500, 502, 503, 504]).includes(reply.status)) return 0;
    // The wait that the server asks for, as seconds or as a date.
    const asked = reply.headers.get('Retry-After') ?? '';
    delay = Math.max(delay, Number(asked) * 1000 || parseHttpDate(asked) - Date.now() || 0);
  } catch (error) {
    // Only the timeout of one attempt leaves any time for another.
    if (!(error instanceof TransportError && ['network', 'timeout'].includes(error.kind))) return 0;
  }
  // A call with no time limit waits a minute at most for one retry.
  const timeLeft = deadline.endsAt < Infinity ? deadline.endsAt - Date.now() : 60_000;
  return retries < policy.limit && delay <= timeLeft ? delay : 0;
}
