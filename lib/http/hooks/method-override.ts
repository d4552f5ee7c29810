import type { BeforeRequestHook } from '../request/options.js';

/**
 * A `beforeRequest` hook that sends a form's PUT, PATCH or DELETE as a POST, with the real method in a `_method` field.
 * PHP fills `$_POST` and `$_FILES` for a POST only. Requests with any other body, or none, are left as they are.
 *
 * @example
 * ```ts
 * import { HttpClient, methodOverride } from 'xnode-sdk/http';
 * import { createTestFetch } from 'xnode-sdk/testing';
 *
 * const fetch = createTestFetch({ status: 204 });
 * await new HttpClient({ fetch, beforeRequest: methodOverride() }).put('https://example.com/me', { form: { age: 7 } });
 * fetch.lastRequest?.text(); // => '_method=PUT&age=7'
 * ```
 */
export function methodOverride(): BeforeRequestHook {
  return (request) => {
    const { method, url, headers, body } = request;
    const type = headers.get('content-type') ?? '';
    const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(type)?.[1];
    const isForm = boundary || /^application\/x-www-form-urlencoded/i.test(type);
    if (!['PUT', 'PATCH', 'DELETE'].includes(method) || !isForm || body === undefined) return;

    request.method = 'POST';
    const field = boundary
      ? `--${boundary}\r\nContent-Disposition: form-data; name="_method"\r\n\r\n${method}\r\n`
      : `_method=${method}&`;
    if (body instanceof ReadableStream) {
      // Frameworks look in the query too, which leaves the stream and its length alone.
      url.search += `${url.search && '&'}_method=${method}`;
      return;
    }
    request.body = typeof body === 'string' ? field + body : new Blob([field, body]);
    headers.delete('content-length');
  };
}
