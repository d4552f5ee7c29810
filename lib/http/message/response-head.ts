/** A redirect that was followed. */
export interface Redirect {
  /** The URL that answered with the redirect. */
  readonly url: string;
  readonly status: number;
}

/** All that makes a reply, but its body. */
export interface HttpResponseInit {
  /** 200 by default. */
  status?: number;
  /** The status's standard text by default. */
  statusText?: string;
  headers?: HeadersInit;
  url?: string;
  redirects?: readonly Redirect[];
  redirected?: boolean;
  fromCache?: boolean;
  /** Stands in for `JSON.parse` in `json()`. */
  parseJson?: (text: string) => unknown;
}

/** What is known of a reply before its body. */
export class ResponseHead {
  /** The status code. */
  declare readonly status: number;
  /** The server's text for the status, or the standard one when it sent none, as in HTTP/2. */
  declare readonly statusText: string;
  /** The headers as they came. `Content-Encoding` and `Content-Length` describe the body before it was decoded. */
  declare readonly headers: Headers;
  /** Where the reply came from, after any redirects. */
  declare readonly url: string;
  /** The redirects that led here, oldest first. Always empty in browsers, which hide them. */
  declare readonly redirects: readonly Redirect[];
  /** Whether a redirect led here. Browsers do tell this. */
  declare readonly redirected: boolean;
  /** Whether the body came from an `HttpCache`. */
  declare readonly fromCache: boolean;

  constructor(init: HttpResponseInit = {}) {
    this.status = init.status ?? 200;
    this.statusText = init.statusText || statusText(this.status);
    this.headers = new Headers(init.headers);
    this.url = init.url ?? '';
    this.redirects = init.redirects ?? [];
    this.redirected = init.redirected || this.redirects.length > 0;
    this.fromCache = init.fromCache ?? false;
  }

  /** Whether the status is 2xx. */
  isSuccessful(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** Whether the status is 3xx, other than 304, which leads nowhere. */
  isRedirect(): boolean {
    return this.status >= 300 && this.status < 400 && this.status !== 304;
  }

  /** Whether the status is 4xx or 5xx. */
  isError(): boolean {
    return this.status >= 400;
  }
}

/** Whether a reply with this status never has a body. */
export function isBodiless(status: number): boolean {
  return status < 200 || [204, 205, 304].includes(status);
}

/** The IANA registry's phrases, in runs by the first status of each. */
const phrases: Record<number, string[]> = {
  100: ['Continue', 'Switching Protocols', 'Processing', 'Early Hints'],
  200: [
    'OK',
    'Created',
    'Accepted',
    'Non-Authoritative Information',
    'No Content',
    'Reset Content',
    'Partial Content',
    'Multi-Status',
    'Already Reported',
  ],
  226: ['IM Used'],
  300: ['Multiple Choices', 'Moved Permanently', 'Found', 'See Other', 'Not Modified', 'Use Proxy'],
  307: ['Temporary Redirect', 'Permanent Redirect'],
  400: [
    'Bad Request',
    'Unauthorized',
    'Payment Required',
    'Forbidden',
    'Not Found',
    'Method Not Allowed',
    'Not Acceptable',
    'Proxy Authentication Required',
    'Request Timeout',
    'Conflict',
    'Gone',
    'Length Required',
    'Precondition Failed',
    'Content Too Large',
    'URI Too Long',
    'Unsupported Media Type',
    'Range Not Satisfiable',
    'Expectation Failed',
    "I'm a Teapot",
  ],
  421: ['Misdirected Request', 'Unprocessable Content', 'Locked', 'Failed Dependency', 'Too Early', 'Upgrade Required'],
  428: ['Precondition Required', 'Too Many Requests'],
  431: ['Request Header Fields Too Large'],
  451: ['Unavailable For Legal Reasons'],
  500: [
    'Internal Server Error',
    'Not Implemented',
    'Bad Gateway',
    'Service Unavailable',
    'Gateway Timeout',
    'HTTP Version Not Supported',
    'Variant Also Negotiates',
    'Insufficient Storage',
    'Loop Detected',
  ],
  510: ['Not Extended', 'Network Authentication Required'],
};

/** The standard text of a status, such as `Not Found` for 404. Empty for a status that has none. */
export function statusText(status: number): string {
  const first = Math.max(
    ...Object.keys(phrases)
      .map(Number)
      .filter((code) => code <= status),
  );
  return phrases[first]?.[status - first] ?? '';
}
