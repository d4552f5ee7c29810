import { warnOfUnknownOptions } from '../options/spelling.js';

/** Which other origins may call a node, and how. */
export interface CorsOptions {
  /** Such as `https://app.example.com`, or `*` for any. */
  origins: readonly string[];
  /** Lets those origins send cookies. `false` by default. */
  credentials?: boolean;
  /** Seconds for which a browser may keep a preflight's answer. 7,200 by default, which is Chromium's cap. */
  maxAge?: number;
}

/** Whether an origin has this host, which a proxy may have written with its default port. */
function isOriginOf(origin: string, host: string): boolean {
  const defaultPort = origin.startsWith('https:') ? 443 : 80;
  return origin.endsWith(`//${host}`) || `${origin}:${defaultPort}`.endsWith(`//${host}`);
}

const inBothDialects = (names: string[]): string => [...names, ...names.map((name) => `X-${name}`)].join(', ');

/** An origin without its default port, and with its host in ASCII. An app's own scheme stays as it is. */
function asBrowsersSendIt(origin: string): string {
  if (!/^https?:/.test(origin)) return origin;
  try {
    return new URL(origin).origin;
  } catch {
    console.warn(`"${origin}" in cors.origins has a host or port that is not valid, so no page can match it.`);
    return origin;
  }
}

/** Decides which origins are served, and writes the headers that tell a browser so. */
export class CorsPolicy {
  readonly #origins: ReadonlySet<string>;
  readonly #credentials: boolean;
  readonly #maxAge: number;

  constructor(options: CorsOptions = { origins: [] }) {
    warnOfUnknownOptions("XNode's cors", options, ['origins', 'credentials', 'maxAge']);
    const { origins, credentials = false, maxAge = 7200 } = options;
    if (!Array.isArray(origins)) {
      throw new TypeError('cors.origins must be a list, such as ["https://app.example.com"].');
    }
    const mistake = origins.find((origin) => origin !== '*' && !/^[a-z][a-z\d+.-]*:\/\/[^/?#*@\sA-Z]+$/.test(origin));
    if (mistake !== undefined) {
      throw new TypeError(
        `"${mistake}" in cors.origins is not an origin. Write it in lower case with no path, like https://app.example.com.`,
      );
    }
    if (credentials && origins.includes('*')) {
      throw new TypeError("With cors.credentials, list the origins: '*' would let any site act as your users.");
    }
    this.#origins = new Set(origins.map(asBrowsersSendIt));
    this.#credentials = credentials;
    this.#maxAge = maxAge;
  }

  /** Whether a request comes from no page, a page of the node's own origin, or a listed one. */
  admits({ headers, url }: Request): boolean {
    const origin = headers.get('origin');
    if (origin === null || this.#isListed(origin)) return true;
    // Behind a proxy the node's URL is not the one that the page used, so the browser's own word comes first.
    const site = headers.get('sec-fetch-site');
    if (site) return site === 'same-origin';
    // Browsers don't give it over plain HTTP. A foreign page can't forge a proxy's header, which would need a preflight.
    const forwardedHost = headers.get('x-forwarded-host')?.split(',')[0]?.trim();
    return [new URL(url).host, forwardedHost].some((host) => host && isOriginOf(origin, host));
  }

  /** The headers for any reply to this request. */
  headersFor({ headers, method }: Request): Record<string, string> {
    const isPreflight = method === 'OPTIONS';
    const reply: Record<string, string> = { Vary: isPreflight ? 'Origin, Access-Control-Request-Headers' : 'Origin' };
    const origin = headers.get('origin');
    if (origin === null || !this.#isListed(origin)) return reply;

    reply['Access-Control-Allow-Origin'] = origin;
    if (this.#credentials) reply['Access-Control-Allow-Credentials'] = 'true';
    if (isPreflight) {
      // Naming every XHTTP header lets one cached preflight serve every mode.
      const ours = inBothDialects(['Version', 'Service', 'Mode', 'Action', 'Arguments', 'Encoding']);
      const asked = headers.get('access-control-request-headers');
      reply['Access-Control-Allow-Headers'] = asked ? `${ours}, ${asked}` : ours;
      reply['Access-Control-Allow-Methods'] = 'GET, POST';
      reply['Access-Control-Max-Age'] = String(this.#maxAge);
    } else {
      reply['Access-Control-Expose-Headers'] = `${inBothDialects(['Return', 'Exception', 'Version'])}, Retry-After`;
    }
    return reply;
  }

  #isListed(origin: string): boolean {
    return this.#origins.has(origin) || this.#origins.has('*');
  }
}
