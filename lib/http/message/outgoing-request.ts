/** A request about to be sent. A `beforeRequest` hook may change any part of it. */
export interface OutgoingRequest {
  method: string;
  url: URL;
  headers: Headers;
  body: string | Blob | ReadableStream<Uint8Array> | undefined;
  /** The `secretHeaders` option. A hook that adds a secret header can add its name. */
  secretHeaders?: string[];
}

/** What the names of credentials hold, in headers, parameters and fields alike. */
const secretNames = [
  /auth(?!or(?!i))/i, // Authorization and X-Auth-User, but not author
  /pass(?![aei])|pwd/i, // password and passcode, but not passenger
  /token|secret|credential|bearer|jwt/i,
  /cookie|sess/i,
  /[cx]srf|nonce/i,
  /\bsign?\b|signature|hmac/i,
  /\b(otp|wsse|dpop)\b/i,
  /(api|access|private|subscription).?key/i, // wherever it stands, as in api_key_2
  /keys?\d*\b/i, // X-Functions-Key, X-AppKey, X-Key2 and X-Key-Id
];

/** Whether a header, parameter or field, going by its name, holds a credential. */
export function isSecret(name: string): boolean {
  // An idempotency key opens nothing, and must reach whoever takes the order.
  return !name.endsWith('idempotency-key') && secretNames.some((pattern) => pattern.test(name));
}

/** Whether a request's header holds a credential, by its name or because the application said so. */
export function isSecretHeader(name: string, { secretHeaders }: OutgoingRequest): boolean {
  return isSecret(name) || !!secretHeaders?.some((secret) => secret.toLowerCase() === name);
}

/** Whether `fetch` plays by a browser's rules, and keeps cookies and redirects to itself. */
export function isBrowser(): boolean {
  return !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has('cookie');
}
