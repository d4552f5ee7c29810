import { Deadline } from '../../transport/deadline.js';
import type { RetryPolicy } from '../../transport/retry-delay.js';
import { refuse } from '../errors/refuse.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';
import { isBrowser } from '../message/platform.js';
import { buildRequest } from '../request/build-request.js';
import type { HttpMethodOptions } from '../request/options.js';
import { mergeSettings, type Settings } from '../request/settings.js';
import type { Call, ClientState } from './call.js';

/** Checks and encodes a request, and starts its clock. */
export function startCall(
  client: ClientState,
  url: string | URL,
  options: HttpMethodOptions | undefined,
  defaultTimeout: number,
  method = options?.method ?? 'GET',
): Call {
  const settings = mergeSettings(client.settings, options, true);
  try {
    const request = buildRequest(method, url, settings, { ...options });
    client.last = {};
    client.isBrowser ??= isBrowser();
    return {
      request,
      settings,
      exchange: client.last,
      isBrowser: client.isBrowser,
      policy: retryPolicy(request, settings, options?.retry),
      settledRedirects: [],
      deadline: new Deadline(settings.timeout ?? defaultTimeout, settings.signal),
    };
  } catch (cause) {
    // The encoders of queries, forms and JSON have errors of their own.
    refuse((cause as Error).message);
  }
}

/** A client's setting is for the idempotent methods. A request's own can only be meant for that request's method. */
function retryPolicy({ method, body }: OutgoingRequest, { retry }: Settings, own: Settings['retry']): RetryPolicy {
  const given: Partial<RetryPolicy> & { methods?: readonly string[] } =
    typeof retry === 'object' ? retry : { limit: retry };
  const { limit = 2, methods = own ? [method] : ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS'], statusCodes } = given;
  if (!methods.some((each) => each.toUpperCase() === method)) return { limit: 0 };
  if (!(body instanceof ReadableStream)) return { limit, statusCodes };
  return retry && limit ? refuse("A stream can't be sent twice. Send a Blob, or set retry to 0.") : { limit: 0 };
}
