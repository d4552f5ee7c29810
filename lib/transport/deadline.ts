import { TransportError } from './transport-error.js';

/** One time limit and one abort signal over all the steps of a call. `end()` must follow, whatever the outcome. */
export class Deadline {
  /** Aborts, with a `TransportError` as its reason, when time runs out or a signal that it follows aborts. */
  declare readonly signal: AbortSignal;

  /** When time runs out, on the clock of `Date.now()`, or `Infinity`. It may be moved to later. */
  declare endsAt: number;

  /** Aborts when this signal does, too. */
  declare readonly follow: (signal: AbortSignal | null | undefined) => void;

  /** Releases the timer and the signals. */
  declare readonly end: () => void;

  /** @param timeout Milliseconds, or `Infinity`. */
  constructor(timeout: number, callerSignal?: AbortSignal) {
    const controller = new AbortController();
    const releases: (() => void)[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    let timerEndsAt = Date.now();
    const wait = (): void => {
      const timeLeft = this.endsAt - timerEndsAt;
      timerEndsAt = this.endsAt;
      if (!timeLeft) controller.abort(new TransportError('timeout', `it took longer than ${timeout} ms`));
      // Timers fire at once when given more than about 24 days.
      else if (timeLeft < 2e9) timer = setTimeout(wait, timeLeft);
    };

    this.signal = controller.signal;
    this.endsAt = timerEndsAt + Number(timeout);
    this.follow = (signal) => {
      if (!signal) return;
      // Node warns of a leak at a signal's eleventh listener, so each call listens to a follower of its own.
      const follower = AbortSignal.any?.([signal]) ?? signal;
      const abort = (): void => controller.abort(new TransportError('aborted', 'it was aborted', signal.reason));
      releases.push(onAbort(follower, abort));
    };
    this.end = () => {
      clearTimeout(timer);
      for (const release of releases) release();
    };
    this.follow(callerSignal);
    wait();
  }

  /** Runs a step, and stops waiting for it at the deadline even if it ignores `signal`. */
  run<Result>(step: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.signal.throwIfAborted();
      const stopListening = onAbort(this.signal, () => reject(this.signal.reason));
      step().then(resolve, reject).then(stopListening);
    });
  }
}

/** The milliseconds allowed for an upload whose progress can't be seen: a second for each 10 kB, as on a poor line. */
export const uploadTime = (bytes: number): number => Math.floor(bytes / 10_000) * 1000;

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
