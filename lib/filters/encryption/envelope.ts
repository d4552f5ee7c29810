import { fromBase64, toBase64 } from '../../bytes/base64.js';
import { joinBytes } from '../../bytes/join-bytes.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';

/** The bytes of a Base64 text, which may have line breaks, or `undefined` unless it is the one way to write them. */
export function fromExactBase64(text: string): Bytes | undefined {
  const bytes = fromBase64(text);
  // Decoding overlooks the spare bits of the last character, so a changed text could give the same bytes.
  return bytes && toBase64(bytes) === text.replace(/\s/g, '') ? bytes : undefined;
}

// The layout is in the manual, under "The encrypted format". Data written in it must open in every later version.

/** How a message's AES key is arrived at. The numbers are written into the message. */
export const methods = { key: 1, passphrase: 2, rsa: 3, ecdh: 4 };

/** Makes the AES key for a new message, and the parameters from which its reader gets the same key. */
export type Locker = () => Promise<{ method: number; parameters: Bytes; key: CryptoKey }>;

/** Gets a message's AES key back, or gives `undefined` for a method that it has no secret for. */
export type Unlocker = (method: number, parameters: Bytes) => Promise<CryptoKey | undefined>;

const magic = [0x58, 0x4e, 0x45]; // XNE
const version = 1;
const prefixBytes = 7;
const nonceBytes = 12;
const tagBytes = 16;
const secretNames = [undefined, 'key', 'passphrase', 'privateKey (RSA)', 'privateKey (P-256)'];

/** Fresh random bytes. */
export function randomBytes(length: number): Bytes {
  return crypto.getRandomValues(new Uint8Array(length));
}

/** For a WebCrypto call that fails only when the secret is wrong or the message was changed. */
export function rejectAsNotAuthentic(cause: unknown): never {
  const message = "The data can't be decrypted: the key or passphrase is wrong, or the data was changed.";
  throw new FilterError('notAuthentic', message, { cause });
}

function requireWebCrypto(): void {
  if (!globalThis.crypto?.subtle)
    throw new Error('Encryption needs WebCrypto. Serve the page over HTTPS or from localhost.');
}

/** Encrypts `content` into a message. */
export async function seal(content: Bytes, locker: Locker): Promise<Bytes> {
  requireWebCrypto();
  const { method, parameters, key } = await locker();
  const iv = randomBytes(nonceBytes);
  const prefix = Uint8Array.of(...magic, version, method, parameters.length >> 8, parameters.length);
  const header = joinBytes([prefix, parameters, iv]);
  const sealed = await crypto.subtle.encrypt({ name: 'AES-GCM', iv, additionalData: header }, key, content);
  return joinBytes([header, new Uint8Array(sealed)]);
}

/** The content of a message, if it is whole and `unlocker` has its secret. */
export async function open(message: Bytes, unlocker: Unlocker): Promise<Bytes> {
  requireWebCrypto();
  const [itsVersion, method = 0, high = 0, low = 0] = message.subarray(magic.length, prefixBytes);
  const isOurs = magic.every((byte, index) => message[index] === byte);
  if (isOurs && itsVersion && itsVersion > version) {
    throw new FilterError(
      'unsupported',
      `The data is in version ${itsVersion} of the format. Update xnode-sdk to read it.`,
    );
  }
  const nonceStart = prefixBytes + high * 256 + low;
  const header = message.subarray(0, nonceStart + nonceBytes);
  if (!isOurs || !itsVersion || !secretNames[method] || message.length < nonceStart + nonceBytes + tagBytes) {
    throw new FilterError('corrupt', 'The data is damaged, cut short or not written by the Encrypt filter.');
  }
  const key = await unlocker(method, header.subarray(prefixBytes, nonceStart));
  if (!key) throw new FilterError('notAuthentic', `To decrypt this data, give the option ${secretNames[method]}.`);
  const algorithm = { name: 'AES-GCM', iv: header.subarray(nonceStart), additionalData: header };
  const content = await crypto.subtle
    .decrypt(algorithm, key, message.subarray(header.length))
    .catch(rejectAsNotAuthentic);
  return new Uint8Array(content);
}
