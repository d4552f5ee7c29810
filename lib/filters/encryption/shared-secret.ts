import { joinBytes } from '../../bytes/join-bytes.js';
import { invalidOption, numberOption } from '../../options/checks.js';
import type { Bytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { type Locker, methods, randomBytes, type Unlocker } from './envelope.js';

const saltBytes = 16;

/** The message states its own count, so a reader needs a ceiling on the work that a stranger can ask of it. */
const iterationRange = { least: 1000, usual: 600_000, most: 5_000_000 };
const isInRange = (count: number): boolean => count >= iterationRange.least && count <= iterationRange.most;

/** Raw bytes as an AES-GCM key. */
export function importAesKey(bytes: BufferSource): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', bytes, 'AES-GCM', false, ['encrypt', 'decrypt']);
}

/** Whether `key` is a `CryptoKey`. The class itself is missing on pages that aren't served securely. */
export function isCryptoKey(key: unknown): key is CryptoKey {
  return typeof CryptoKey === 'function' && key instanceof CryptoKey;
}

function keyOption(rule: string, key: unknown, usage: KeyUsage): () => Promise<CryptoKey> {
  if (isCryptoKey(key) && key.algorithm.name === 'AES-GCM' && key.usages.includes(usage)) return async () => key;
  if (!(key instanceof Uint8Array && key.length === 32)) {
    invalidOption(rule, 'key', `a Uint8Array of 32 bytes, an AES-GCM CryptoKey that can ${usage}, or a string`);
  }
  const bytes = new Uint8Array(key);
  return () => importAesKey(bytes);
}

/** Encrypts with a key that both sides hold. */
export function keyLocker(rule: string, key: unknown): Locker {
  const load = keyOption(rule, key, 'encrypt');
  return async () => ({ method: methods.key, parameters: new Uint8Array(), key: await load() });
}

/** Opens what `keyLocker` closed. */
export function keyUnlocker(rule: string, key: unknown): Unlocker {
  const load = keyOption(rule, key, 'decrypt');
  return async (method) => (method === methods.key ? load() : undefined);
}

async function stretch(passphrase: string, salt: Bytes, iterations: number): Promise<CryptoKey> {
  const secret = await crypto.subtle.importKey('raw', new TextEncoder().encode(passphrase), 'PBKDF2', false, [
    'deriveBits',
  ]);
  return importAesKey(
    await crypto.subtle.deriveBits({ name: 'PBKDF2', hash: 'SHA-256', salt, iterations }, secret, 256),
  );
}

/** Encrypts with a key stretched from a passphrase, under a new salt each time. */
export function passphraseLocker(rule: string, passphrase: string, iterationsOption: unknown): Locker {
  const iterations = numberOption(rule, 'iterations', iterationsOption, iterationRange.usual);
  if (!Number.isInteger(iterations) || !isInRange(iterations)) {
    invalidOption(rule, 'iterations', `a whole number from ${iterationRange.least} to ${iterationRange.most}`);
  }
  const count = new Uint8Array(4);
  new DataView(count.buffer).setUint32(0, iterations);
  return async () => {
    const salt = randomBytes(saltBytes);
    const key = await stretch(passphrase, salt, iterations);
    return { method: methods.passphrase, parameters: joinBytes([count, salt]), key };
  };
}

/** Opens what `passphraseLocker` closed. */
export function passphraseUnlocker(passphrase: string): Unlocker {
  return async (method, parameters) => {
    if (method !== methods.passphrase) return undefined;
    const iterations = parameters.subarray(0, 4).reduce((total, byte) => total * 256 + byte, 0);
    if (!isInRange(iterations)) {
      throw new FilterError('corrupt', `The data is damaged: it asks for ${iterations} iterations of its passphrase.`);
    }
    return stretch(passphrase, parameters.subarray(4), iterations);
  };
}
