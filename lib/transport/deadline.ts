import { onAbort } from './on-abort.js';
import { TransportError } from './transport-error.js';

/** One time limit and one abort signal over all the steps of a call. `end()` must follow, whatever the outcome. */
export class Deadline {
  /** Aborts, with a `TransportError` as its reason, when time runs out or the caller's signal aborts. */
  declare readonly signal: AbortSignal;

  /** When time runs out, on the clock of `performance.now()`. */
  declare readonly endsAt: number;

  /** Releases the timer and the caller's signal. */
  declare readonly end: () => void;

  /** @param timeout Milliseconds, or `Infinity`. */
  constructor(timeout: number, callerSignal?: AbortSignal | null) {
    const controller = new AbortController();
    const onTimeout = (): void => controller.abort(new TransportError('timeout', `it took longer than ${timeout} ms`));
    // Timers fire at once when given more than about 24 days.
    const timer = timeout < 2 ** 31 ? setTimeout(onTimeout, timeout) : undefined;
    const release =
      callerSignal &&
      onAbort(callerSignal, () => controller.abort(new TransportError('aborted', 'it was aborted', callerSignal.reason)));

    this.signal = controller.signal;
    this.endsAt = timer ? performance.now() + timeout : Infinity;
    this.end = () => {
      clearTimeout(timer);
      release?.();
    };
  }

  /** Runs a step, and stops waiting for it at the deadline even if it ignores `signal`. */
  run<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.signal.throwIfAborted();
      const release = onAbort(this.signal, () => reject(this.signal.reason));
      step().then(resolve, reject).then(release);
    });
  }
}
