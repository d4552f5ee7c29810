import type { CookieJar } from '../../cookies/cookie-jar.js';
import type { HeadersOption } from '../../transport/headers.js';
import type { Ky } from '../../transport/through-ky.js';
import type { HttpCache } from '../cache/http-cache.js';
import type { HttpResponse } from '../message/http-response.js';
import type { OutgoingRequest } from '../message/outgoing-request.js';

/** How far a body has come. `total` is undefined when its length isn't known. */
export interface Progress {
  loaded: number;
  total: number | undefined;
}

/** Runs before each attempt, but not again for a redirect. It changes the request in place. */
export type BeforeRequestHook = (request: OutgoingRequest) => unknown;

/** Runs once, on the final reply. If it returns an `HttpResponse`, that takes the reply's place. */
export type AfterResponseHook = (response: HttpResponse, request: OutgoingRequest) => unknown;

/** A client's options. Any of them can also be given for one request. */
export interface HttpClientOptions {
  /** The folder that relative URLs are resolved in. Its query goes with each of them. Only a full URL may leave its origin. */
  baseUrl?: string | URL;
  /** Refuses a full URL or a redirect that leaves the origin of `baseUrl`, or else of the page. */
  sameOrigin?: boolean;
  /** Added to the client's headers. `null` removes one of those. */
  headers?: HeadersOption;
  /** Headers that hold a credential, besides those named like one. They follow no redirect to another origin. */
  secretHeaders?: readonly string[];
  /** Nested values, written as PHP reads them. They replace the URL's own parameters of the same name. */
  query?: object;
  /** Basic or bearer authentication. `null` removes the client's. */
  auth?: { username: string; password: string } | { bearer: string } | null;
  /** Milliseconds for the whole call, or `Infinity`. By default 30,000 beyond the time that an upload takes, and no limit for a download. */
  timeout?: number;
  /** Milliseconds for each attempt, after which it is retried like a network failure. For a download, until the headers. */
  attemptTimeout?: number;
  /** Aborts the call. A client's signal and a request's both apply. */
  signal?: AbortSignal;
  /**
   * How many times to send again, 2 by default. A client's is for the idempotent methods, unless `methods` is given.
   * `statusCodes` replaces the statuses that are retried: 408, 429, 500, 502, 503 and 504.
   */
  retry?:
    | number
    | { limit: number; methods?: readonly string[] }
    | { limit?: number; methods?: readonly string[]; statusCodes: readonly number[] | undefined };
  /** The longest body to read, once decoded. 64 MiB by default, and no limit for a download. */
  maxResponseBytes?: number;
  /** How many redirects to follow, 5 by default. With 0, a redirect is returned as the reply. */
  maxRedirects?: number;
  /** Keeps the method and body of a POST on 301 and 302. */
  strictRedirects?: boolean;
  /** Takes and gives cookies at every hop. `null` removes the client's. */
  cookieJar?: CookieJar | null;
  /** Whether cookies are used: `include` sends a browser's to another origin, and `omit` sends none, nor a jar's. */
  credentials?: RequestCredentials;
  /** Lets the request outlive the page that sent it. Its body may have 64 KiB at most. */
  keepalive?: boolean;
  /** Keeps replies to GET. `null` removes the client's. */
  cache?: HttpCache | null;
  /** Rejects on a 4xx or 5xx reply, rather than returning it. */
  throwOnError?: boolean;
  /** Stands in for `JSON.parse` in a reply's `json()`. `parseBigIntJson` keeps 64-bit integers whole. */
  parseJson?: (text: string) => unknown;
  /** Runs after the client's own hooks. */
  beforeRequest?: BeforeRequestHook | readonly BeforeRequestHook[];
  /** Runs after the client's own hooks. */
  afterResponse?: AfterResponseHook | readonly AfterResponseHook[];
  /** Starts again from 0 when the body is sent again. */
  onUploadProgress?: (progress: Progress) => void;
  /** Counts decoded bytes. */
  onDownloadProgress?: (progress: Progress) => void;
  /** The application's instance of ky. Its hooks, headers, signal and options for `fetch` apply, and its limits don't. */
  ky?: Ky;
  /** Stands in for the platform's `fetch`. Write it for one `Request`, or for a URL and options: both are whole. */
  fetch?: (request: Request, init: RequestInit) => Response | Promise<Response>;
}

/** The options of one request. It takes at most one of `form`, `multipart`, `json` and `body`. */
export interface HttpRequestOptions extends HttpClientOptions {
  /** Nested values, a `URLSearchParams` or a `FormData` with no files, sent URL-encoded. */
  form?: object;
  /** Nested values and files, or a `FormData`, sent as `multipart/form-data`. */
  multipart?: object;
  /** A value, sent as JSON. A bigint is written as an integer. */
  json?: unknown;
  /** A body, sent as it is. A stream can be sent only once. */
  body?: BodyInit | ArrayBufferView | null;
}

/** The options of a request by any method. */
export interface HttpMethodOptions extends HttpRequestOptions {
  /** `GET` by default. */
  method?: string;
}
