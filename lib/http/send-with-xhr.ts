import { tooLarge } from './meter-body.js';
import { defaultMaxBytes, type OutgoingRequest } from './options.js';
import { reporter } from './progress.js';
import { isBodiless } from './response-head.js';
import type { Settings } from './settings.js';

/** Sends by the only means that reports upload progress in every browser and over HTTP/1.1. */
export function sendWithXhr(request: OutgoingRequest, settings: Settings, signal: AbortSignal): Promise<Response> {
  const { onUploadProgress, credentials, maxResponseBytes = defaultMaxBytes } = settings;
  const xhr = new XMLHttpRequest();
  const abort = (): void => xhr.abort();
  signal.throwIfAborted();
  signal.addEventListener('abort', abort);
  const ended = new Promise((resolve, reject) => {
    const fail = (error: unknown): void => {
      reject(error);
      abort();
    };
    xhr.upload.onprogress = ({ loaded, total }) => {
      try {
        reporter(onUploadProgress, total)(loaded);
      } catch (error) {
        fail(error);
      }
    };
    xhr.onprogress = ({ loaded }) => loaded > maxResponseBytes && fail(tooLarge(maxResponseBytes));
    xhr.onload = resolve;
    xhr.onerror = xhr.onabort = reject;
    xhr.open(request.method, request.url);
    xhr.responseType = 'arraybuffer';
    xhr.withCredentials = credentials === 'include';
    for (const [name, value] of request.headers) xhr.setRequestHeader(name, value);
    xhr.send(request.body as string | Blob);
  });
  return ended
    .then(() => {
      const { status, statusText, responseURL } = xhr;
      const response = new Response(isBodiless(status) ? null : xhr.response, { status, statusText });
      for (const [, name = '', value = ''] of xhr.getAllResponseHeaders().matchAll(/^([^:]+): (.*)\r\n/gm)) {
        response.headers.append(name, value);
      }
      const redirected = responseURL !== request.url.href;
      return Object.defineProperties(response, { url: { value: responseURL }, redirected: { value: redirected } });
    })
    .finally(() => signal.removeEventListener('abort', abort));
}
