import { clientError, incompatibleVersion, redirection, responseNotComplete, serverError } from '../protocol/codes.js';
import { decodeJson, decodeValue } from '../protocol/decode-value.js';
import { XException, type XIssue } from '../protocol/exception.js';
import { parseException } from '../protocol/headers.js';
import { statusTexts } from '../protocol/statuses.js';
import { parseType, typeNames, type XType, type XValue } from '../protocol/types.js';

/** A reply as it came. */
export interface RawReply {
  status: number;
  headers: Headers;
  bytes: Uint8Array;
  /** Whether CORS may have hidden a standard header from us. */
  mayHideHeaders: boolean;
}

/** How a call ended: with a value or an error, and with as much of a reply as there was. */
export interface Outcome {
  status?: number;
  headers?: Headers;
  body?: string;
  type?: XType | undefined;
  value?: XValue | undefined;
  error?: XException;
}

const exposeAdvice =
  'If that is another origin, the node must list Return and Exception in Access-Control-Expose-Headers.';

/** Reads a reply of either dialect. `source` names the node in messages, which never quote a body. */
export function readReply({ status, headers, bytes, mayHideHeaders }: RawReply, source: string): Outcome {
  const header = (name: string): string | null => headers.get(name) ?? headers.get(`x-${name}`);
  const contentType = headers.get('content-type') ?? '';
  const charset = /charset="?(?!x-user-defined)([\w-]+)/i.exec(contentType)?.[1] ?? 'UTF-8';
  const text = decodeText(bytes, charset);
  const body = text ?? new TextDecoder().decode(bytes);
  const fail = (error: XException): Outcome => ({ status, headers, body, error });
  const unreadable = (fault: string): Outcome =>
    fail(new XException(`The reply from ${source} ${fault}`, responseNotComplete, { kind: 'reply', status }));

  if (status === 550) {
    const exception = header('exception');
    const { message, code } =
      exception === null
        ? { message: `The reply from ${source} has no Exception header. ${exposeAdvice}` }
        : parseException(exception);
    // Our own node lists issues in the body. Other nodes put anything there.
    const { issues } = Object(decodeJson(body));
    return fail(new XException(message, code, { status, issues: Array.isArray(issues) ? issues.filter(isIssue) : [] }));
  }
  if (status < 200 || status > 299) return fail(statusException(status, source));
  if (text === undefined) return unreadable(`is not valid ${charset}.`);

  const returned = header('return');
  const type = parseType(returned);
  if (returned === null) {
    if (/html/i.test(contentType) && /^\s*</.test(body)) {
      return unreadable('is an HTML page, such as a login page, with no Return header.');
    }
    // The 2011 dialect sends JSON and no Return header.
    if (mayHideHeaders || !/json/i.test(contentType)) return unreadable(`has no Return header. ${exposeAdvice}`);
  } else if (type === undefined) {
    return unreadable('has a Return header that names no type.');
  }

  const value = type === undefined ? decodeJson(body) : decodeValue(type, body);
  if (value !== undefined) return { status, headers, body, type, value };
  const expected = type === undefined ? 'JSON' : typeNames[type] + (type === 5 || type === 6 ? ' in JSON' : '');
  return unreadable(`is not a valid ${expected}. Look in its body for other output, such as a PHP warning.`);
}

function decodeText(bytes: Uint8Array, charset: string): string | undefined {
  try {
    return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const isIssue = (issue: Partial<XIssue> | null): boolean =>
  [issue?.name, issue?.code, issue?.message].every((part) => typeof part === 'string') && Array.isArray(issue?.path);

function statusException(status: number, source: string): XException {
  // Browsers show a redirect as status 0.
  const [code, answer] =
    status < 400
      ? [redirection, "a redirect. Use the node's final URL, or sign in first"]
      : [
          status < 500 ? clientError : status === 551 ? incompatibleVersion : serverError,
          `status ${status} ${statusTexts[status] ?? ''}`.trim(),
        ];
  return new XException(`${source} answered with ${answer}.`, code, { kind: 'status', status });
}
