import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test, vi } from 'vitest';
import { compress, decompress, decrypt, encrypt, FilterError, filter, filterChain } from 'xnode-sdk/filters';
import { noise } from './noise.js';
import { secrets, stored } from './stored-secrets.js';

const key = noise(32);
const pem = {
  publicKeyEncoding: { type: 'spki', format: 'pem' },
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
} as const;
const wrongSecrets: Record<string, object> = {
  key: { key },
  passphrase: { passphrase: 'another' },
  rsa: { privateKey: generateKeyPairSync('rsa', { modulusLength: 2048, ...pem }).privateKey },
  p256: { privateKey: generateKeyPairSync('ec', { namedCurve: 'P-256', ...pem }).privateKey },
};

describe.each(Object.entries(secrets))('with %s', (name, options) => {
  const [close, open] = [encrypt(options.encrypt), decrypt(options.decrypt)];

  test('the message stored from version 1 still opens', async () => {
    expect(await open(stored[name].message)).toBe(stored.content);
  });

  test('text comes back whole, from a different message each time', async () => {
    for (const text of ['', '\ufeffGrüße 🔒']) expect(await open(await close(text))).toBe(text);
    expect(await close('same')).not.toBe(await close('same'));
  });

  test('a wrong secret, or one of another kind, is an error', async () => {
    const message = await close('content');
    for (const wrong of Object.values(wrongSecrets)) {
      await expect(filter('Decrypt', message, wrong)).rejects.toMatchObject({ code: 'notAuthentic' });
    }
  });

  test('every changed byte and every cut is an error', async () => {
    const message = Buffer.from(await close('content'), 'base64');
    for (let index = 0; index < message.length; index++) {
      const changed = message.map((byte, at) => (at === index ? byte ^ 1 : byte));
      await expect(open(changed)).rejects.toBeInstanceOf(FilterError);
      await expect(open(message.subarray(0, index))).rejects.toBeInstanceOf(FilterError);
    }
    await expect(open(Buffer.concat([message, Buffer.of(0)]))).rejects.toBeInstanceOf(FilterError);
  });
});

test('a changed character is an error even where Base64 has spare bits', async () => {
  const message = await encrypt({ key })('ab');
  const changed = message.replace(/(.)==$/, (_, last) => `${String.fromCharCode(last.charCodeAt(0) + 1)}==`);
  expect(atob(changed)).toBe(atob(message));
  await expect(decrypt({ key })(changed)).rejects.toMatchObject({ code: 'corrupt' });
});

test('a megabyte of bytes comes back as bytes, and is refused as text', async () => {
  const content = noise(1_000_000);
  const message = await encrypt({ key })(content);
  expect(Buffer.compare(await decrypt({ key, output: 'bytes' })(message), content)).toBe(0);
  await expect(decrypt({ key })(message)).rejects.toThrow('Set the option output to "bytes"');
});

test('compression and encryption chain in both directions', async () => {
  const message = await filterChain([compress(), encrypt({ key })])('a'.repeat(10_000));
  expect(`${message}`.length).toBeLessThan(200);
  expect(await filterChain([decrypt({ key, output: 'bytes' }), decompress()])(message)).toBe('a'.repeat(10_000));
});

test('a string key is stretched like a passphrase, 600,000 times by default', async () => {
  const message = await encrypt({ key: 'short' })(42);
  expect(Buffer.from(message, 'base64').readUint32BE(7)).toBe(600_000);
  expect(await decrypt({ passphrase: 'short' })(message)).toBe('42');
});

test('a message cannot ask its reader for endless hashing', async () => {
  const message = Buffer.from(stored.passphrase.message, 'base64').fill(255, 7, 11);
  await expect(decrypt({ passphrase: 'x' })(message)).rejects.toThrow('asks for 4294967295 iterations');
});

test('a message from a later version says so', async () => {
  await expect(decrypt({ key })(Buffer.from('XNE\x02'))).rejects.toThrow('version 2 of the format');
});

test('CryptoKeys work without being extractable', async () => {
  const aes = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
  expect(await decrypt({ key: aes })(await encrypt({ key: aes })('a'))).toBe('a');
  const pair = await crypto.subtle.generateKey({ name: 'ECDH', namedCurve: 'P-256' }, false, ['deriveBits']);
  expect(await decrypt({ privateKey: pair.privateKey })(await encrypt({ publicKey: pair.publicKey })('b'))).toBe('b');
  expect(() => encrypt({ publicKey: pair.privateKey })).toThrow('option "publicKey"');
});

test('a weak or unsuitable public key is refused', async () => {
  const weak = generateKeyPairSync('rsa', { modulusLength: 1024, ...pem });
  for (const { publicKey } of [weak, generateKeyPairSync('ed25519', pem)]) {
    await expect(encrypt({ publicKey: `${publicKey}` })('a')).rejects.toThrow(
      'option "publicKey" must be a P-256 key or an RSA key',
    );
  }
});

test('a value that cannot be encrypted is never handed on in the clear', async () => {
  await expect(encrypt({ key })({ card: '4111' })).rejects.toMatchObject({ code: 'unsupported' });
  await expect(decrypt({ key })({ admin: true })).rejects.toMatchObject({ code: 'corrupt' });
  expect(await encrypt({ key })(null)).toBeNull();
});

test('a page without WebCrypto is told to use HTTPS', async ({ onTestFinished }) => {
  vi.stubGlobal('crypto', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  await expect(encrypt({ key })('a')).rejects.toThrow('HTTPS');
});
