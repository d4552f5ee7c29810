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
