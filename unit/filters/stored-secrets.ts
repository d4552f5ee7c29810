import { readFileSync } from 'node:fs';
import type { DecryptOptions, EncryptOptions } from 'xnode-sdk/filters';

/** Messages in version 1 of the format, with secrets that were made for these tests and guard nothing. */
export const stored = JSON.parse(readFileSync(new URL('../stored/encrypted-v1.json', import.meta.url), 'utf8'));

const key = new Uint8Array(Buffer.from(stored.key.key, 'base64'));
const { passphrase } = stored.passphrase;
const pair = ({ publicKey, privateKey }: Record<'publicKey' | 'privateKey', string>) => ({
  encrypt: { publicKey },
  decrypt: { privateKey },
});

/** The options for each way of encrypting, under the names that `stored` uses. */
export const secrets: Record<string, { encrypt: EncryptOptions; decrypt: DecryptOptions }> = {
  key: { encrypt: { key }, decrypt: { key } },
  passphrase: { encrypt: { passphrase, iterations: 1000 }, decrypt: { passphrase } },
  rsa: pair(stored.rsa),
  p256: pair(stored.p256),
};
