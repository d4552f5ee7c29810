import { refuse } from '../errors/http-error.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import type { Settings } from '../request/settings.js';

/** Whether the caller set rules that only code that sees each redirect can keep. */
export function hasRedirectRules({ maxRedirects, strictRedirects }: Settings): boolean {
  return maxRedirects !== undefined || strictRedirects === true;
}

/** Refuses what this platform would drop or ignore without a word. */
export function checkSupport(
  { method, url, headers, body }: OutgoingRequest,
  settings: Settings,
  isBrowser: boolean,
): void {
  if (body !== undefined && /^(GET|HEAD)$/.test(method)) refuse(`A ${method} request can't have a body. Use query.`);
  let kept: Headers;
  try {
    kept = new Request(url.origin, { method, headers }).headers;
  } catch {
    refuse(`fetch can't send the method "${method}".`);
  }
  for (const [name] of headers) {
    // Node's Request accepts these, and then its fetch replaces them or fails.
    if (!kept.has(name) || /^(host|expect|keep-alive|transfer-encoding|upgrade)$/.test(name)) {
      refuse(`This platform doesn't let scripts set the ${name} header. Remove it.`);
    }
  }
  if (!isBrowser) return;
  const { cookieJar, onUploadProgress, fetch, credentials, keepalive } = settings;
  if (cookieJar) refuse('Browsers keep their own cookies. Remove cookieJar, and use credentials.');
  if (body instanceof ReadableStream) refuse("Browsers can't stream a body over HTTP/1.1. Send a Blob or a File.");
  if (keepalive && new Blob([body ?? '']).size > 65_536) refuse('With keepalive, a body may have 64 KiB at most.');
  if (onUploadProgress && body && (fetch || keepalive || credentials === 'omit' || hasRedirectRules(settings))) {
    refuse(
      'In browsers onUploadProgress uses XMLHttpRequest, which rules out fetch, keepalive, redirect options and omitting credentials.',
    );
  }
}
