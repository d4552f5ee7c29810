import { onAbort } from './on-abort.js';

/** A signal that aborts when any of these does. */
export function joinSignals(sources: AbortSignal[]): AbortSignal {
  // Node holds the sources of `AbortSignal.any` weakly, and a collected `AbortSignal.timeout` never fires.
  if (AbortSignal.any) return Object.assign(AbortSignal.any(sources), { sources });

  // Safari has had that function only since 17.4, and Firefox since 124.
  const controller = new AbortController();
  for (const source of sources) onAbort(source, () => controller.abort(source.reason));
  return controller.signal;
}
