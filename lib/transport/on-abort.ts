/** Calls back when the signal aborts, or now if it has. The function that it returns stops listening. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  signal.addEventListener('abort', callback);
  if (signal.aborted) callback();
  return () => signal.removeEventListener('abort', callback);
}
