import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

/** Statuses that say "not now" rather than "no". */
const passingStatuses = [408, 429, 500, 502, 503, 504];

/**
 * Runs `attempt` again, up to `retries` times, after a network failure or a passing status.
 * When the next wait would outlast the deadline, the last outcome stands.
 */
export async function withRetries<Reply extends { status: number; headers: Headers }>(
  attempt: () => Promise<Reply>,
  retries: number,
  deadline: Deadline,
): Promise<Reply> {
  for (let count = 0; ; count++) {
    let delay = Math.min(200 * 2 ** count, 5000) * (0.5 + Math.random() / 2);
    const isLast = (): boolean => count >= retries || delay >= deadline.remaining;
    try {
      const reply = await attempt();
      if (!passingStatuses.includes(reply.status)) return reply;
      delay = Math.max(delay, retryAfter(reply.headers));
      if (isLast()) return reply;
    } catch (error) {
      if (!(error instanceof TransportError && error.kind === 'network') || isLast()) throw error;
    }
    await sleep(delay, deadline);
  }
}

/** Milliseconds that `Retry-After` asks for, as seconds or as a date. */
function retryAfter(headers: Headers): number {
  const text = headers.get('retry-after') ?? '';
  return (/^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0;
}

/** Waits, unless the deadline comes first. */
export function sleep(milliseconds: number, deadline: Deadline): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return deadline
    .run<void>(
      () =>
        new Promise((resolve) => {
          timer = setTimeout(resolve, milliseconds);
        }),
    )
    .finally(() => clearTimeout(timer));
}
