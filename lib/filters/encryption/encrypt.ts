import { toBase64 } from '../../bytes/base64.js';
import { castToString } from '../../php/casts.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { type Binary, type OutputOption, outputOption, readBytes, type Unpacked } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import type { AsyncConversion, Filter } from '../types.js';
import { fromExactBase64, open, seal } from './envelope.js';
import {
  type DecryptOptions,
  type EncryptOptions,
  lockerOption,
  unlockerOption,
  usesServersFormat,
} from './secret-options.js';

const encryptOptions = ['key', 'passphrase', 'publicKey', 'iterations'] as const;

/** Encrypts text, a number or bytes with AES-GCM, and gives the message as Base64. */
export function encrypt(options: EncryptOptions): AsyncConversion<string | number | Binary, string>;
export function encrypt(options: EncryptOptions): Filter {
  const given = knownOptions('Encrypt', options, ...encryptOptions);
  const locker = lockerOption('Encrypt', given);
  return async (value) => {
    if (value == null) return value;
    const content = await readBytes(typeof value === 'number' ? castToString(value) : value);
    // Other filters hand back what they can't take. Here that would send a secret on in the clear.
    if (!content)
      throw new FilterError('unsupported', 'Only text, numbers and bytes can be encrypted. Serialize it first.');
    return toBase64(await seal(content, locker));
  };
}

const decryptOptions = ['key', 'passphrase', 'privateKey', 'output'] as const;

/** Opens a message from `encrypt`, as Base64 or as bytes. A wrong key or a changed byte rejects with a `FilterError`. */
export function decrypt<Output extends 'text' | 'bytes' = 'text'>(
  options: DecryptOptions & OutputOption<Output>,
): AsyncConversion<string | Binary, Unpacked<Output>>;
export function decrypt<Output extends 'text' | 'bytes' = 'text'>(
  options: DecryptOptions & OutputOption<Output>,
): Filter {
  const given = knownOptions('Decrypt', options, ...decryptOptions);
  const unlocker = unlockerOption('Decrypt', given);
  const finish = outputOption('Decrypt', given.output);
  return async (value) => {
    if (value == null) return value;
    const message = typeof value === 'string' ? fromExactBase64(value) : await readBytes(value);
    // Handing back anything else would let it pass for a value that had been authenticated.
    if (!message)
      throw new FilterError('corrupt', 'The data is neither Base64 nor bytes, as the Encrypt filter writes.');
    return finish(await open(message, unlocker));
  };
}

export const encryptRule: RuleDefinition = {
  name: 'Encrypt',
  make: encrypt,
  options: encryptOptions,
  needsServer: usesServersFormat,
  differsFromServer: () => true,
};

export const decryptRule: RuleDefinition = {
  name: 'Decrypt',
  make: decrypt,
  options: decryptOptions,
  needsServer: usesServersFormat,
  differsFromServer: () => true,
};
