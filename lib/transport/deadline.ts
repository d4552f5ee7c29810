import { TransportError } from './transport-error.js';

/** One time limit and one abort signal over all the steps of a call. `end()` must follow, whatever the outcome. */
export class Deadline {
  #interrupt: ((reason: unknown) => void) | undefined;

  /** Aborts, with a `TransportError` as its reason, when time runs out or the caller's signal aborts. */
  declare readonly signal: AbortSignal;

  /** When time runs out, on the clock of `performance.now()`. */
  declare readonly endsAt: number;

  /** Releases the timer and the caller's signal. */
  declare readonly end: () => void;

  /** @param timeout Milliseconds, or `Infinity`. */
  constructor(timeout: number, callerSignal?: AbortSignal) {
    const controller = new AbortController();
    const stop = (error: TransportError): void => {
      controller.abort(error);
      this.#interrupt?.(error);
    };
    const onAbort = (): void => stop(new TransportError('aborted', 'it was aborted', callerSignal?.reason));
    const onTimeout = (): void => stop(new TransportError('timeout', `it took longer than ${timeout} ms`));
    // Timers fire at once when given more than about 24 days.
    const timer = timeout < 2 ** 31 ? setTimeout(onTimeout, timeout) : undefined;

    this.signal = controller.signal;
    this.endsAt = performance.now() + timeout;
    if (callerSignal?.aborted) onAbort();
    callerSignal?.addEventListener('abort', onAbort);
    this.end = () => {
      clearTimeout(timer);
      callerSignal?.removeEventListener('abort', onAbort);
    };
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
