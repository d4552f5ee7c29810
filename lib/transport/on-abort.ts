// Node warns of a leak at a signal's eleventh listener, so all the calls that follow one signal share a single listener.
// `AbortSignal.any` would avoid the warning too, but in Node 20 it leaves memory on the signal for each call.
const callbacksOf = /* @__PURE__ */ new WeakMap<object, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const callback of callbacksOf.get(this) ?? []) callback();
}

/** Calls back when the signal aborts, or now if it has. The function that it returns stops listening. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = callbacksOf.get(signal) ?? new Set();
  callbacksOf.set(signal, callbacks.add(callback));
  if (callbacks.size === 1) signal.addEventListener('abort', notify);
  if (signal.aborted) callback();
  return () => {
    callbacks.delete(callback);
    if (callbacks.size === 0) signal.removeEventListener('abort', notify);
  };
}
