import { declaredCharset, decodeText } from './charset.js';
import { formatMessage } from './format-message.js';
import type { OutgoingRequest } from './options.js';
import type { ResponseHead } from './response-head.js';
import { isSecret } from './secrets.js';

/** The latest exchange of a call. It is turned into text only when asked for. */
export interface Trace {
  request?: OutgoingRequest;
  response?: ResponseHead;
  /** The reply's body, or what to show in its place. */
  body?: Uint8Array | string;
}

/** A larger body isn't shown, and a larger reply isn't kept. */
export const largestShownBody = 65_536;

const mask = '***';

/** A request as text, with its secrets masked. */
export function describeRequest({ method, url, headers, body = '' }: OutgoingRequest): string {
  const text = typeof body === 'string' && body.length <= largestShownBody ? body : placeholder(body);
  return describe(`${method} ${maskPairs(url.pathname + url.search)} HTTP/1.1`, headers, text, [['host', url.host]]);
}

/** A reply as text, with its secrets masked. */
export function describeResponse({ status, statusText, headers }: ResponseHead, body: Trace['body'] = ''): string {
  let text: string;
  try {
    text = typeof body === 'string' ? body : decodeText(body, declaredCharset(headers));
  } catch {
    text = '\0';
  }
  return describe(
    `HTTP/1.1 ${status} ${statusText}`,
    headers,
    /[\0\ufffd]/.test(text) ? `[${body.length} bytes]` : text,
  );
}

function placeholder(body: string | Blob | ReadableStream): string {
  return body instanceof ReadableStream ? '[stream]' : `[${new Blob([body]).size} bytes]`;
}

function describe(startLine: string, headers: Headers, body: string, fields: [string, string][] = []): string {
  for (const [name, value] of headers) {
    fields.push([
      name,
      isSecret(name) && name !== 'www-authenticate' ? mask : maskPairs(value).replace(/\/\/[^/@]*@/, '//'),
    ]);
  }
  return formatMessage(startLine, fields, maskBody(body));
}

/** Masks the secrets in a URL or a URL-encoded body. */
function maskPairs(text: string): string {
  return text.replace(/(^|[?&#])([^?&#=\s]+)=[^&#]*/g, (pair, separator, name) =>
    isSecret(name.replace(/%5[bd]/gi, ' ')) ? `${separator}${name}=${mask}` : pair,
  );
}

/** Goes by the text itself, since PHP scripts often send JSON as text/html. */
function maskBody(body: string): string {
  try {
    let hasSecret = false;
    const masked = JSON.stringify(JSON.parse(body), (name, value) => {
      hasSecret ||= isSecret(name);
      return isSecret(name) ? mask : value;
    });
    return hasSecret ? masked : body;
  } catch {
    return maskPairs(body);
  }
}
