// The protocol's own exception codes.
export const requestNotReady = 101;
export const responseNotComplete = 102;
export const redirection = 103;
export const clientError = 104;
export const serverError = 105;
export const missingArguments = 106;
export const invalidArgument = 107;
export const unknownError = 108;
export const incompatibleVersion = 109;

/** Why a request reached no action: XHTTP's own statuses, and 413. HTTP/2 has no reason phrases, so clients need these. */
export const statusTexts: Readonly<Record<number, string>> = {
  413: 'Content Too Large',
  450: 'Mode Not Supported',
  451: 'Service Not Specified',
  452: 'Action Not Specified',
  453: 'Service Not Found',
  454: 'Action Not Found',
  551: 'XHTTP Version Not Supported',
};

/**
 * Where a call failed: in the node's `action` (a 550 reply), in the `request` before it was sent, with another HTTP
 * `status`, in a `reply` that can't be read, on the `network`, by `timeout`, or because it was `aborted`.
 */
export type XExceptionKind = 'action' | 'request' | 'status' | 'reply' | 'network' | 'timeout' | 'aborted';

/** One fault in one argument, form field or part of a return value. */
export interface XIssue {
  /** The path as a control's name, such as `lines[1][quantity]`. */
  readonly name: string;
  readonly path: readonly (string | number)[];
  readonly code: string;
  readonly message: string;
}

/** The details of an `XException`. */
export interface XExceptionOptions {
  /** `action` by default, which suits a handler that refuses a call. */
  kind?: XExceptionKind;
  status?: number | undefined;
  headers?: Headers | undefined;
  body?: string | undefined;
  issues?: readonly XIssue[] | undefined;
  cause?: unknown;
}

/**
 * Every failure of an XHTTP call. An action throws one to give its caller a message and a code.
 *
 * @example
 * ```ts
 * import { XException } from 'xnode-sdk';
 *
 * const error = new XException('Sold out', 11);
 * [error.kind, error.code]; // => ['action', 11]
 * ```
 */
export class XException extends Error {
  override readonly name = 'XException';
  /** The node's code when `kind` is `action`, else one of the protocol's, from 101 to 109. */
  declare readonly code: number;
  declare readonly kind: XExceptionKind;
  /** The reply's HTTP status, if there was a reply. */
  declare readonly status: number | undefined;
  /** The faults by argument or field. Empty for other failures. */
  declare readonly issues: readonly XIssue[];
  /** The reply's headers, if there was a reply. */
  declare readonly headers: Headers | undefined;
  /** The reply's body as text, if all of it came. */
  declare readonly body: string | undefined;

  constructor(message: string, code: number = unknownError, options: XExceptionOptions = {}) {
    super(message, options);
    this.code = code;
    this.kind = options.kind ?? 'action';
    this.status = options.status;
    this.issues = options.issues ?? [];
    // These are not enumerable, so that logging or serializing the exception shows no cookie and no private data.
    Object.defineProperty(this, 'headers', { value: options.headers, writable: true });
    Object.defineProperty(this, 'body', { value: options.body, writable: true });
  }
}

/** Throws the exception for a request that is not sent. */
export function refuse(message: string, code: number = requestNotReady): never {
  throw new XException(message, code, { kind: 'request' });
}
