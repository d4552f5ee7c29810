/** A signal that aborts when any of these does. */
export function joinSignals(sources: AbortSignal[]): AbortSignal {
  // Node holds the sources of `AbortSignal.any` weakly, and a collected `AbortSignal.timeout` never fires.
  return Object.assign(AbortSignal.any(sources), { sources });
}
