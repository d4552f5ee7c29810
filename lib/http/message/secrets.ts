import type { OutgoingRequest } from './outgoing-request.js';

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
