import { TransportError } from '../../transport/transport-error.js';
import type { Progress } from '../request/options.js';

/** Tells of the bytes so far. */
export type Reporter = (loaded: number) => void;

/** Reports to a callback. What that throws ends the call, and must not pass for a network failure and be retried. */
export function reporter(callback: ((progress: Progress) => void) | undefined, total = 0): Reporter {
  return (loaded) => {
    try {
      callback?.({ loaded, total: loaded <= total ? total : undefined });
    } catch (cause) {
      throw new TransportError('aborted', 'its progress callback threw', cause);
    }
  };
}

/** The bytes that a reply's body will give, or 0 if that isn't known. A compressed body's length doesn't tell. */
export function expectedLength(headers: Headers): number {
  return headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
}
