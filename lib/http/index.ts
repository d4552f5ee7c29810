export { type DownloadOptions, download } from './download.js';
export { downloadRanges, type RangeOptions } from './download-ranges.js';
export { HttpCache, type HttpCacheOptions } from './http-cache.js';
export { HttpClient } from './http-client.js';
export { HttpError, type HttpErrorKind } from './http-error.js';
export { lastExchange } from './last-exchange.js';
export type {
  AfterResponseHook,
  BeforeRequestHook,
  HttpClientOptions,
  HttpMethodOptions,
  HttpRequestOptions,
  OutgoingRequest,
  Progress,
} from './options.js';
export { type PoolOptions, type PoolRequest, type PoolResult, pool } from './pool.js';
export { HttpResponse } from './raw/from-string.js';
export type { ParseResponseOptions } from './raw/parse-response.js';
export type { HttpResponseInit, Redirect } from './response-head.js';
export type { StreamedResponse } from './streamed-response.js';
