import { largestShownBody } from '../message/body.js';
import { isSecret, type OutgoingRequest } from '../message/outgoing-request.js';
import { ResponseHead } from '../message/response-head.js';
import { declaredCharset, decodeText, formatMessage } from '../message/text.js';
import type { Exchange } from '../sending/call.js';
import { type HttpClient, stateOf } from './http-client.js';

const mask = '***';

/**
 * The last request and reply of the call that a client started last, as text with their secrets masked.
 * Either is undefined when there was none.
 */
export function lastExchange(client: HttpClient): { request: string | undefined; response: string | undefined } {
  const { request, response, body } = stateOf(client).last ?? {};
  return {
    request: request && describeRequest(request),
    response: response && describeResponse(new ResponseHead(response), body),
  };
}

function describeRequest({ method, url, headers: own, body = '', secretHeaders = [] }: OutgoingRequest): string {
  const named = secretHeaders.map((name) => name.toLowerCase());
  const headers = new Headers(
    [...own].map(([name, value]): [string, string] => [name, named.includes(name) ? mask : value]),
  );
  const text = typeof body === 'string' && body.length <= largestShownBody ? body : placeholder(body);
  return describe(`${method} ${maskPairs(url.pathname + url.search)} HTTP/1.1`, headers, text, [['host', url.host]]);
}

function describeResponse({ status, statusText, headers }: ResponseHead, body: Exchange['body']): string {
  const text = typeof body === 'object' ? readable(body, headers) : body ? `[${body} bytes]` : '[not kept]';
  return describe(`HTTP/1.1 ${status} ${statusText}`, headers, text);
}

function readable(bytes: Uint8Array, headers: Headers): string {
  const text = decodeText(bytes, declaredCharset(headers), false);
  return /[\0\ufffd]/.test(text) ? `[${bytes.length} bytes]` : text;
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
      const shown = isSecret(name) ? mask : typeof value === 'string' ? maskPairs(value) : value;
      hasSecret ||= shown !== value;
      return shown;
    });
    return hasSecret ? masked : body;
  } catch {
    // JSON that follows a PHP warning, or was cut short, doesn't parse.
    const member = /"([\w-]+)"\s*:\s*(?:"(?:[^"\\]|\\.)*"?|\d+)/g;
    return maskPairs(body.replace(member, (whole, name) => (isSecret(name) ? `"${name}":"${mask}"` : whole)));
  }
}
