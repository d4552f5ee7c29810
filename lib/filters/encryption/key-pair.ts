import { invalidOption } from '../../options/checks.js';
import type { Bytes } from '../bytes.js';
import { fromExactBase64, type Locker, methods, randomBytes, rejectAsNotAuthentic, type Unlocker } from './envelope.js';
import { importAesKey, isCryptoKey } from './shared-secret.js';

// PHP 8.2 has no other hash for OAEP padding. OAEP doesn't rest on the collision resistance that SHA-1 has lost.
const rsa = { name: 'RSA-OAEP', hash: 'SHA-1' };
const ecdh = { name: 'ECDH', namedCurve: 'P-256' };

const sides = {
  public: { label: 'PUBLIC KEY', format: 'spki', rsaUsage: 'encrypt', ecdhUsages: [] },
  private: { label: 'PRIVATE KEY', format: 'pkcs8', rsaUsage: 'decrypt', ecdhUsages: ['deriveBits'] },
} as const;

function isSuitable(key: CryptoKey, side: keyof typeof sides): boolean {
  const {
    name,
    namedCurve,
    hash,
    modulusLength = 0,
  } = key.algorithm as Partial<RsaHashedKeyAlgorithm & EcKeyAlgorithm>;
  const { rsaUsage, ecdhUsages } = sides[side];
  const canDo = (usage: KeyUsage): boolean => key.usages.includes(usage);
  if (name === ecdh.name) return key.type === side && namedCurve === ecdh.namedCurve && ecdhUsages.every(canDo);
  return name === rsa.name && hash?.name === rsa.hash && modulusLength >= 2048 && canDo(rsaUsage);
}

/** Checks what can be checked at once. A PEM's content is only seen when WebCrypto first imports it. */
function keyOption(rule: string, side: keyof typeof sides, key: unknown): () => Promise<CryptoKey> {
  const { label, format, rsaUsage, ecdhUsages } = sides[side];
  const refuse = (): never =>
    invalidOption(
      rule,
      `${side}Key`,
      `a P-256 key or an RSA key of 2048 bits or more, as a PEM that starts "-----BEGIN ${label}-----" ` +
        `or as a ${side} CryptoKey for ECDH or for RSA-OAEP with SHA-1`,
    );
  if (isCryptoKey(key)) return isSuitable(key, side) ? async () => key : refuse();
  const [, body] =
    typeof key === 'string' ? (new RegExp(`-----BEGIN ${label}-----([^-]+)-----END`).exec(key) ?? []) : [];
  const bytes = (body && fromExactBase64(body)) || refuse();
  return async () => {
    const imported = await crypto.subtle
      .importKey(format, bytes, rsa, false, [rsaUsage])
      .catch(() => crypto.subtle.importKey(format, bytes, ecdh, false, ecdhUsages))
      .catch(refuse);
    return isSuitable(imported, side) ? imported : refuse();
  };
}

/** The AES key that two P-256 keys agree on. `salt` is the sender's one-time public key. */
async function agree(privateKey: CryptoKey, publicKey: CryptoKey, salt: Bytes): Promise<CryptoKey> {
  const shared = await crypto.subtle.deriveBits({ name: ecdh.name, public: publicKey }, privateKey, 256);
  const secret = await crypto.subtle.importKey('raw', shared, 'HKDF', false, ['deriveBits']);
  const info = new TextEncoder().encode('XNE1');
  return importAesKey(await crypto.subtle.deriveBits({ name: 'HKDF', hash: 'SHA-256', salt, info }, secret, 256));
}

/** Encrypts so that only the holder of the matching private key can read. */
export function publicKeyLocker(rule: string, publicKey: unknown): Locker {
  const load = keyOption(rule, 'public', publicKey);
  return async () => {
    const recipient = await load();
    if (recipient.algorithm.name === rsa.name) {
      const secret = randomBytes(32);
      const parameters = new Uint8Array(await crypto.subtle.encrypt(rsa, recipient, secret));
      return { method: methods.rsa, parameters, key: await importAesKey(secret) };
    }
    const sender = await crypto.subtle.generateKey(ecdh, false, ['deriveBits']);
    const parameters = new Uint8Array(await crypto.subtle.exportKey('raw', sender.publicKey));
    return { method: methods.ecdh, parameters, key: await agree(sender.privateKey, recipient, parameters) };
  };
}

/** Opens what `publicKeyLocker` closed. */
export function privateKeyUnlocker(rule: string, privateKey: unknown): Unlocker {
  const load = keyOption(rule, 'private', privateKey);
  return async (method, parameters) => {
    const own = await load();
    if (method !== (own.algorithm.name === rsa.name ? methods.rsa : methods.ecdh)) return undefined;
    if (method === methods.rsa) {
      // Going on with a random key makes bad padding fail in the same way as a bad tag, which gives nothing away.
      const secret = await crypto.subtle.decrypt(rsa, own, parameters).catch(() => undefined);
      return importAesKey(secret?.byteLength === 32 ? secret : randomBytes(32));
    }
    const sender = await crypto.subtle.importKey('raw', parameters, ecdh, false, []).catch(rejectAsNotAuthentic);
    return agree(own, sender, parameters);
  };
}
