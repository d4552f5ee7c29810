/** Which other origins may call a node, and how. */
export interface CorsOptions {
  /** Such as `https://app.example.com`, or `*` for any. */
  origins: readonly string[];
  /** Lets those origins send cookies. `false` by default. */
  credentials?: boolean;
  /** Seconds for which a browser may keep a preflight's answer. 7,200 by default, which is Chromium's cap. */
  maxAge?: number;
}

const inBothDialects = (names: string[]): string => [...names, ...names.map((name) => `X-${name}`)].join(', ');

/** Decides which origins are served, and writes the headers that tell a browser so. */
export class CorsPolicy {
  readonly #origins: ReadonlySet<string>;
  readonly #credentials: boolean;
  readonly #maxAge: number;

  constructor({ origins, credentials = false, maxAge = 7200 }: CorsOptions = { origins: [] }) {
    if (!Array.isArray(origins))
      throw new TypeError('cors.origins must be a list, such as ["https://app.example.com"].');
    const mistake = origins.find((origin) => origin !== '*' && !/^[a-z][a-z\d+.-]*:\/\/[^/?#*@\sA-Z]+$/.test(origin));
    if (mistake !== undefined) {
      throw new TypeError(
        `"${mistake}" in cors.origins is not an origin. Write it in lower case with no path, like https://app.example.com.`,
      );
    }
    if (credentials && origins.includes('*')) {
      throw new TypeError("With cors.credentials, list the origins: '*' would let any site act as your users.");
    }
    this.#origins = new Set(origins);
    this.#credentials = credentials;
    this.#maxAge = maxAge;
  }

  /** Whether a request comes from no page, a page of the node's own origin, or a listed one. */
  admits({ headers, url }: Request): boolean {
    const origin = headers.get('origin');
    if (origin === null || this.#isListed(origin)) return true;
    // Behind a proxy the node's URL is not the one that the page used, so the browser's own word comes first.
    const site = headers.get('sec-fetch-site');
    return site ? site === 'same-origin' : origin.endsWith(`//${new URL(url).host}`);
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
