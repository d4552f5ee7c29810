import { toBase64 } from '../../bytes/base64.js';
import { castToString } from '../../php/casts.js';
import { type Binary, readBytes } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { knownOptions } from '../known-options.js';
import type { AsyncConversion } from '../types.js';
import { seal } from './envelope.js';
import { type EncryptOptions, lockerOption } from './secret-options.js';

/** Encrypts text, a number or bytes with AES-GCM, and gives the message as Base64. */
export function encrypt(options: EncryptOptions): AsyncConversion<string | number | Binary, string> {
  const given = knownOptions('Encrypt', options, 'key', 'passphrase', 'publicKey', 'iterations');
  const locker = lockerOption('Encrypt', given);
  return async (value) => {
    if (value == null) return value as never;
    const content = await readBytes(typeof value === 'number' ? castToString(value) : value);
    // Other filters hand back what they can't take. Here that would send a secret on in the clear.
    if (!content)
      throw new FilterError('unsupported', 'Only text, numbers and bytes can be encrypted. Serialize it first.');
    return toBase64(await seal(content, locker)) as never;
  };
}
