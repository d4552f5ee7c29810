export { HttpCache, type HttpCacheOptions } from './cache/http-cache.js';
export { HttpClient } from './client/http-client.js';
export { lastExchange } from './client/last-exchange.js';
export { type PoolOptions, type PoolRequest, type PoolResult, pool } from './client/pool.js';
export { type DownloadOptions, download } from './downloads/download.js';
export { downloadRanges, type RangeOptions } from './downloads/download-ranges.js';
export type { StreamedResponse } from './downloads/streamed-response.js';
export { HttpError, type HttpErrorKind } from './errors/http-error.js';
export type { ProblemIssue } from './errors/problem.js';
export type { OutgoingRequest } from './message/outgoing-request.js';
export type { HttpResponseInit, Redirect } from './message/response-head.js';
export { methodOverride, type XsrfOptions, xsrfHeader } from './php-hooks.js';
export { parseBigIntJson } from './reply/big-int-json.js';
export { HttpResponse } from './reply/raw/from-string.js';
export type { ParseResponseOptions } from './reply/raw/parse-response.js';
export type {
  AfterResponseHook,
  BeforeRequestHook,
  HttpClientOptions,
  HttpMethodOptions,
  HttpRequestOptions,
  Progress,
} from './request/options.js';
