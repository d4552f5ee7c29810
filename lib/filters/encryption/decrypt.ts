import { type Binary, type OutputOption, outputOption, readBytes, type Unpacked } from '../bytes.js';
import { FilterError } from '../filter-error.js';
import { knownOptions } from '../known-options.js';
import type { AsyncConversion } from '../types.js';
import { open } from './envelope.js';
import { fromExactBase64 } from './exact-base64.js';
import { type DecryptOptions, unlockerOption } from './secret-options.js';

/** Opens a message from `encrypt`, as Base64 or as bytes. A wrong key or a changed byte rejects with a `FilterError`. */
export function decrypt<Output extends 'text' | 'bytes' = 'text'>(
  options: DecryptOptions & OutputOption<Output>,
): AsyncConversion<string | Binary, Unpacked<Output>> {
  const given = knownOptions('Decrypt', options, 'key', 'passphrase', 'privateKey', 'output');
  const unlocker = unlockerOption('Decrypt', given);
  const finish = outputOption('Decrypt', given.output);
  return async (value) => {
    if (value == null) return value as never;
    const message = typeof value === 'string' ? fromExactBase64(value) : await readBytes(value);
    // Handing back anything else would let it pass for a value that had been authenticated.
    if (!message)
      throw new FilterError('corrupt', 'The data is neither Base64 nor bytes, as the Encrypt filter writes.');
    return finish(await open(message, unlocker)) as never;
  };
}
