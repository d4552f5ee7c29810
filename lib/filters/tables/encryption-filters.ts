import { optionNamed } from '../../rules/option-names.js';
import { decrypt, encrypt } from '../encryption/encrypt.js';
import { fileDecrypt, fileEncrypt } from '../file/content.js';
import { filterTable } from '../filter-table.js';

const toEncrypt = ['key', 'passphrase', 'publicKey', 'iterations'];
const toDecrypt = ['key', 'passphrase', 'privateKey'];
const laminasOptions = [
  'adapter',
  'algorithm',
  'compression',
  'hash',
  'keyIteration',
  'mode',
  'package',
  'padding',
  'private',
  'public',
  'vector',
];

/** Our encrypted format is not Laminas's, so a filter that is set up for Laminas's, or has no secret, is the server's. */
function needsServer(options: Record<string, unknown>, isExported: boolean): boolean {
  const keys = Object.keys(options);
  return isExported || !keys.length || keys.some((key) => optionNamed(key, laminasOptions));
}

/** Encrypt and Decrypt, of values and of files. */
export const encryptionFilters = /* @__PURE__ */ filterTable({
  Decrypt: { make: decrypt, optionNames: [...toDecrypt, 'output'], needsServer },
  Encrypt: { make: encrypt, optionNames: toEncrypt, needsServer },
  FileDecrypt: { make: fileDecrypt, optionNames: [...toDecrypt, 'filename'], needsServer },
  FileEncrypt: { make: fileEncrypt, optionNames: [...toEncrypt, 'filename'], needsServer },
});
