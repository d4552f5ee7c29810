import { TransportError } from '../transport/transport-error.js';
import type { Progress } from './options.js';

/** Calls a progress callback. What it throws ends the call, and must not pass for a network failure and be retried. */
export function report(callback: ((progress: Progress) => void) | undefined, loaded: number, total?: number): void {
  try {
    callback?.({ loaded, total });
  } catch (cause) {
    throw new TransportError('aborted', 'its progress callback threw', cause);
  }
}
