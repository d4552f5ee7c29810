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

/** The IANA registry's phrases. */
const phrases: Record<number, string> = {
  100: 'Continue',
  101: 'Switching Protocols',
  102: 'Processing',
  103: 'Early Hints',
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  203: 'Non-Authoritative Information',
  204: 'No Content',
  205: 'Reset Content',
  206: 'Partial Content',
  207: 'Multi-Status',
  208: 'Already Reported',
  226: 'IM Used',
  300: 'Multiple Choices',
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  304: 'Not Modified',
  305: 'Use Proxy',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  418: "I'm a Teapot",
  421: 'Misdirected Request',
  422: 'Unprocessable Content',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  510: 'Not Extended',
  511: 'Network Authentication Required',
};

/** The standard text of a status, such as `Not Found` for 404. Empty for a status that has none. */
export function statusText(status: number): string {
  return phrases[status] ?? '';
}
