import { decodeJson, decodeValue } from '../protocol/decode-value.js';
import {
  clientError,
  incompatibleVersion,
  redirection,
  responseNotComplete,
  serverError,
  statusTexts,
  XException,
  type XIssue,
} from '../protocol/exception.js';
import { parseException } from '../protocol/headers.js';
import { parseType, typeNames, type XDialect, type XType, type XValue } from '../protocol/types.js';

/** A reply that could be read. */
export interface Reply {
  status: number;
  headers: Headers;
  body: string;
  /** Undefined in the 2011 dialect. */
  type: XType | undefined;
  value: XValue;
}

const exposeAdvice =
  'If that is another origin, the node must list Return and Exception in Access-Control-Expose-Headers';

/**
 * Reads a reply of either dialect, or throws what is wrong with it.
 * `source` names the node in messages, which never quote a body.
 */
export function readReply(response: Response, bytes: Uint8Array, source: string, dialect?: XDialect): Reply {
  const { status, headers } = response;
  const contentType = headers.get('content-type') ?? '';
  const charset = /charset="?(?!x-user-defined)([\w-]+)/i.exec(contentType)?.[1] ?? 'UTF-8';
  // Servers also name charsets that are none, such as binary.
  const text = decodeText(bytes, charset) ?? decodeText(bytes);
  const body = text ?? new TextDecoder().decode(bytes);
  const fail = (fault: string, code = responseNotComplete): never => {
    throw new XException(`The reply from ${source} ${fault}.`, code, {
      status,
      headers,
      body,
      kind: response.ok ? 'reply' : 'status',
    });
  };

  if (status === 550) {
    const exception = headers.get('exception') ?? headers.get('x-exception');
    const { message, code } =
      exception === null
        ? { message: `The reply from ${source} has no Exception header. ${exposeAdvice}.` }
        : parseException(exception);
    // Our own node lists issues in the body. Other nodes put anything there.
    const { issues } = Object(decodeJson(body));
    throw new XException(message, code, { status, headers, body, issues: [issues].flat().filter(isIssue) });
  }
  if (status >= 400) {
    fail(
      `has status ${status} ${statusTexts[status] ?? ''}`.trim(),
      status < 500 ? clientError : status === 551 ? incompatibleVersion : serverError,
    );
  }
  // Browsers show a redirect as status 0.
  if (!response.ok) fail("is a redirect. Use the node's final URL, or sign in first", redirection);
  if (text === undefined) fail(`is not valid ${charset}`);

  const returned = headers.get('return') ?? headers.get('x-return');
  const type = parseType(returned);
  if (returned === null) {
    if (/html/i.test(contentType) && /^\s*</.test(body)) {
      fail('is an HTML page, such as a login page, with no Return header');
    }
    // The 2011 dialect sends JSON and no Return header, which is also how a header that CORS hides looks.
    if (dialect !== 'x-prefixed' && (response.type === 'cors' || !/json/i.test(contentType))) {
      fail(`has no Return header. ${exposeAdvice}`);
    }
  } else if (type === undefined) {
    fail('has a Return header that names no type');
  }

  const value = type === undefined ? decodeJson(body) : decodeValue(type, body);
  if (value !== undefined) return { status, headers, body, type, value };
  const expected =
    type === undefined ? 'JSON' : `a valid ${typeNames[type]}${type === 5 || type === 6 ? ' in JSON' : ''}`;
  return fail(`is not ${expected}. Look in its body for other output, such as a PHP warning`);
}

function decodeText(bytes: Uint8Array, charset?: string): string | undefined {
  try {
    const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    // Node 20 reads windows-1252 as Latin-1, and so loses the euro sign, unless it is decoding a stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const isIssue = (issue: Partial<XIssue> | null): boolean =>
  typeof issue?.name === 'string' &&
  typeof issue.code === 'string' &&
  typeof issue.message === 'string' &&
  Array.isArray(issue.path);
