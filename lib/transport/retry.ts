import type { Deadline } from './deadline.js';
import { TransportError } from './transport-error.js';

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
    const isLast = (): boolean => count >= retries || performance.now() + delay >= deadline.endsAt;
    try {
      const reply = await attempt();
      // The wait that the server asks for, as seconds or as a date.
      const asked = reply.headers.get('retry-after') ?? '';
      delay = Math.max(delay, (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0);
      // These say "not now" rather than "no".
      if (![408, 429, 500, 502, 503, 504].includes(reply.status) || isLast()) return reply;
    } catch (error) {
      if (!(error instanceof TransportError && error.kind === 'network') || isLast()) throw error;
    }
    await sleep(delay, deadline);
  }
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
