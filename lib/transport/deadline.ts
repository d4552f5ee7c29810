import { onAbort } from './on-abort.js';
import { TransportError } from './transport-error.js';

/** One time limit and one abort signal over all the steps of a call. `end()` must follow, whatever the outcome. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #interruptions = new Set<(reason: unknown) => void>();
  readonly #releases: (() => void)[] = [];

  /** Aborts, with a `TransportError` as its reason, when time runs out or a followed signal aborts. */
  readonly signal = this.#controller.signal;

  /** When time runs out, on the clock of `performance.now()`. */
  readonly endsAt: number = Infinity;

  /** @param timeout Milliseconds, or `Infinity`. */
  constructor(timeout: number, callerSignal?: AbortSignal) {
    // Timers fire at once when given more than about 24 days.
    if (timeout < 2 ** 31) {
      const onTimeout = (): void => this.#stop(new TransportError('timeout', `it took longer than ${timeout} ms`));
      const timer = setTimeout(onTimeout, timeout);
      this.#releases.push(() => clearTimeout(timer));
      this.endsAt = performance.now() + timeout;
    }
    this.follow(callerSignal);
  }

  /** Lets one more signal abort the call. */
  follow(signal: AbortSignal | null | undefined): void {
    if (!signal) return;
    this.#releases.push(
      onAbort(signal, () => this.#stop(new TransportError('aborted', 'it was aborted', signal.reason))),
    );
  }

  /** Runs a step, and stops waiting for it at the deadline even if it ignores `signal`. */
  run<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.signal.throwIfAborted();
      this.#interruptions.add(reject);
      step()
        .then(resolve, reject)
        .then(() => this.#interruptions.delete(reject));
    });
  }

  /** Releases the timer and the followed signals. */
  readonly end = (): void => {
    for (const release of this.#releases) release();
  };

  #stop(error: TransportError): void {
    this.#controller.abort(error);
    for (const interrupt of this.#interruptions) interrupt(error);
  }
}
