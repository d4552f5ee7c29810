import { tooLarge } from '../errors/http-error.js';
import { defaultMaxBytes } from '../message/body.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import { isBodiless } from '../message/response-head.js';
import type { Settings } from '../request/settings.js';
import { reporter } from './progress.js';

/**
 * Sends by the only means that reports upload progress in every browser and over HTTP/1.1.
 * `signal` is the call's own, so its listener goes when the call does.
 */
export function sendWithXhr(request: OutgoingRequest, settings: Settings, signal: AbortSignal): Promise<Response> {
  const { method, url, headers, body } = request;
  const { onUploadProgress, credentials, maxResponseBytes = defaultMaxBytes } = settings;
  const xhr = new XMLHttpRequest();
  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => {
      reject(error);
      xhr.abort();
    };
    signal.throwIfAborted();
    signal.addEventListener('abort', fail);
    xhr.upload.onprogress = ({ loaded, total }) => {
      try {
        reporter(onUploadProgress, total)(loaded);
      } catch (error) {
        fail(error);
      }
    };
    xhr.onprogress = ({ loaded }) => loaded > maxResponseBytes && fail(tooLarge(maxResponseBytes));
    xhr.onload = resolve;
    xhr.onerror = xhr.onabort = () => reject(new TypeError('Failed to fetch'));
    xhr.open(method, url);
    xhr.responseType = 'arraybuffer';
    xhr.withCredentials = credentials === 'include';
    for (const [name, value] of headers) xhr.setRequestHeader(name, value);
    xhr.send(body as string | Blob);
  }).then(() => {
    const { status, statusText, responseURL } = xhr;
    const lines = xhr.getAllResponseHeaders().split('\r\n').filter(Boolean);
    const headers = lines.map((line) => line.split(/:(.*)/, 2) as [string, string]);
    const response = new Response(isBodiless(status) ? null : xhr.response, { status, statusText, headers });
    return Object.defineProperties(response, {
      url: { value: responseURL },
      redirected: { value: responseURL !== url.href },
    });
  });
}
