/** Why an exchange gave no whole reply. `too-large` is a body past the size limit. */
export type TransportFailure = 'network' | 'timeout' | 'aborted' | 'too-large';

/** A failed exchange. The message is a clause with no URL in it, for each client to put into its own error. */
export class TransportError extends Error {
  declare readonly kind: TransportFailure;

  constructor(kind: TransportFailure, message: string, cause?: unknown) {
    super(message, { cause });
    this.kind = kind;
  }
}

/**
 * The errors that handlers of `createTestFetch` threw, such as failed assertions. A client must not turn one into a
 * failure of its own, which the code under test might expect and handle. They are kept here, and not wrapped, so that
 * they stay the same objects through any hook or wrapper around `fetch`.
 */
export const testFailures = /* @__PURE__ */ new WeakSet<object>();
