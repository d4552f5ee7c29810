import { TransportError } from './transport-error.js';

/** One time limit and one abort signal over all the steps of a call. `end()` must follow, whatever the outcome. */
export class Deadline {
  /** Aborts, with a `TransportError` as its reason, when time runs out or the caller's signal aborts. */
  declare readonly signal: AbortSignal;

  /** When time runs out, on the clock of `Date.now()`. Undefined when there is no limit. */
  declare readonly endsAt: number | undefined;

  /** Releases the timer and the caller's signal. */
  declare readonly end: () => void;

  /** @param timeout Milliseconds, or `Infinity`. */
  constructor(timeout: number, callerSignal?: AbortSignal) {
    const controller = new AbortController();
    const onTimeout = (): void => controller.abort(new TransportError('timeout', `it took longer than ${timeout} ms`));
    // Timers fire at once when given more than about 24 days.
    const timer = timeout < 2_147_483_647 ? setTimeout(onTimeout, timeout) : undefined;
    // Node warns of a leak at a signal's eleventh listener, so each call listens to a follower of its own.
    const follower = callerSignal && (AbortSignal.any?.([callerSignal]) ?? callerSignal);
    const onAbort = (): void => controller.abort(new TransportError('aborted', 'it was aborted', callerSignal?.reason));
    if (callerSignal?.aborted) onAbort();
    follower?.addEventListener('abort', onAbort);

    this.signal = controller.signal;
    this.endsAt = timer && Date.now() + timeout;
    this.end = () => {
      clearTimeout(timer);
      follower?.removeEventListener('abort', onAbort);
    };
  }

  /** Runs a step, and stops waiting for it at the deadline even if it ignores `signal`. */
  run<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const onAbort = (): void => reject(this.signal.reason);
      this.signal.throwIfAborted();
      this.signal.addEventListener('abort', onAbort);
      step()
        .then(resolve, reject)
        .then(() => this.signal.removeEventListener('abort', onAbort));
    });
  }
}

/** Calls back when the signal aborts, or now if it has. The function that it returns stops listening. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  signal.addEventListener('abort', callback);
  if (signal.aborted) callback();
  return () => signal.removeEventListener('abort', callback);
}

/** A signal that aborts when any of these does. */
export function joinSignals(sources: AbortSignal[]): AbortSignal {
  // Node holds the sources of `AbortSignal.any` weakly, and a collected `AbortSignal.timeout` never fires.
  if (AbortSignal.any) return Object.assign(AbortSignal.any(sources), { sources });

  // Safari has had that function only since 17.4, and Firefox since 124.
  const controller = new AbortController();
  for (const source of sources) onAbort(source, () => controller.abort(source.reason));
  return controller.signal;
}
