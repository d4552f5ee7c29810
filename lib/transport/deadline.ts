import { TransportError } from './transport-error.js';

/** Timers fire at once when given more than this, about 24 days. */
const longestDelay = 2 ** 31 - 1;

/** One time limit and one abort signal over all the steps of a call. `end()` must follow, whatever the outcome. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #endsAt: number;
  #interrupt: ((reason: unknown) => void) | undefined;

  /** Aborts, with a `TransportError` as its reason, when time runs out or the caller's signal aborts. */
  readonly signal: AbortSignal = this.#controller.signal;

  /** Releases the timer and the caller's signal. */
  readonly end: () => void;

  /** @param timeout Milliseconds, or `Infinity`. */
  constructor(timeout: number, callerSignal?: AbortSignal) {
    const stop = (error: TransportError): void => {
      this.#controller.abort(error);
      this.#interrupt?.(error);
    };
    const onAbort = (): void => stop(new TransportError('aborted', 'it was aborted', callerSignal?.reason));
    const onTimeout = (): void => stop(new TransportError('timeout', `it took longer than ${timeout} ms`));
    const timer = timeout > longestDelay ? undefined : setTimeout(onTimeout, timeout);

    this.#endsAt = performance.now() + timeout;
    if (callerSignal?.aborted) onAbort();
    callerSignal?.addEventListener('abort', onAbort);
    this.end = () => {
      clearTimeout(timer);
      callerSignal?.removeEventListener('abort', onAbort);
    };
  }

  /** Milliseconds left. */
  get remaining(): number {
    return this.#endsAt - performance.now();
  }

  /** Runs one step at a time, and stops waiting for it at the deadline even if it ignores `signal`. */
  run<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.signal.throwIfAborted();
      this.#interrupt = reject;
      step().then(resolve, reject);
    });
  }
}
