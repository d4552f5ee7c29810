import type { Deadline } from './deadline.js';
import { type RetryPolicy, retryDelay } from './retry-delay.js';

/** Runs `attempt` again for as long as the policy and the deadline allow. It serves where ky can't do the scheduling. */
export async function withRetries<Reply extends { status: number; headers: Headers }>(
  attempt: () => Promise<Reply>,
  policy: RetryPolicy,
  deadline: Deadline,
): Promise<Reply> {
  for (let retries = 0; ; retries++) {
    const result = attempt();
    const outcome = await result.then(
      (reply) => ({ reply }),
      (error: unknown) => ({ error }),
    );
    const delay = retryDelay(outcome, retries, policy, deadline);
    if (delay === undefined) return result;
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
