import { stringOption } from '../../options/checks.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { lastName } from '../addresses/paths.js';
import { type Bytes, decodeText } from '../bytes.js';
import { open, seal } from '../encryption/envelope.js';
import {
  type DecryptOptions,
  type EncryptOptions,
  lockerOption,
  unlockerOption,
  usesServersFormat,
} from '../encryption/secret-options.js';
import { checkEncodingOptions, type EncodingOptions, lowerCase } from '../text/letter-case.js';
import type { AsyncConversion, Filter } from '../types.js';

/** The option that `fileEncrypt` and `fileDecrypt` add. */
export interface FilenameOption {
  /** The new file's name. By default it keeps the old one. */
  filename?: string;
}

type FileFilter = AsyncConversion<File, File>;

function contentFilter(
  edit: (content: Bytes) => BlobPart | Promise<BlobPart>,
  name?: string,
  type?: string,
): FileFilter;
function contentFilter(edit: (content: Bytes) => BlobPart | Promise<BlobPart>, name = '', type?: string): Filter {
  return async (file) => {
    if (!(file instanceof File)) return file;
    const content = await edit(new Uint8Array(await file.arrayBuffer()));
    return new File([content], name || file.name, {
      type: type ?? file.type,
      lastModified: file.lastModified,
    });
  };
}

const readText = (content: Bytes): string => decodeText(content, 'The file is not UTF-8 text. Save it as UTF-8 first.');
const filenameOption = (rule: string, name: unknown): string => lastName(stringOption(rule, 'filename', name, ''));

/** Gives a new file with the text in lower case. */
export function fileLowerCase(options?: EncodingOptions): FileFilter {
  checkEncodingOptions('FileLowerCase', options);
  return contentFilter((content) => lowerCase(readText(content)));
}

/** Gives a new file with the text in upper case. */
export function fileUpperCase(options?: EncodingOptions): FileFilter {
  checkEncodingOptions('FileUpperCase', options);
  return contentFilter((content) => readText(content).toUpperCase());
}

const encryptOptions = ['key', 'passphrase', 'publicKey', 'iterations', 'filename'] as const;

/** Gives a new file that holds what `encrypt` would write, as bytes and not as Base64. The name is not encrypted. */
export function fileEncrypt(options: EncryptOptions & FilenameOption): FileFilter {
  const given = knownOptions('FileEncrypt', options, ...encryptOptions);
  const locker = lockerOption('FileEncrypt', given);
  const name = filenameOption('FileEncrypt', given.filename);
  return contentFilter((content) => seal(content, locker), name, 'application/octet-stream');
}

const decryptOptions = ['key', 'passphrase', 'privateKey', 'filename'] as const;

/** Gives a new file with the content that `fileEncrypt` was given. Its `type` is unknown, and so is empty. */
export function fileDecrypt(options: DecryptOptions & FilenameOption): FileFilter {
  const given = knownOptions('FileDecrypt', options, ...decryptOptions);
  const unlocker = unlockerOption('FileDecrypt', given);
  return contentFilter((content) => open(content, unlocker), filenameOption('FileDecrypt', given.filename), '');
}

export const fileLowerCaseRule: RuleDefinition = { name: 'FileLowerCase', make: fileLowerCase, options: ['encoding'] };

export const fileUpperCaseRule: RuleDefinition = { name: 'FileUpperCase', make: fileUpperCase, options: ['encoding'] };

export const fileEncryptRule: RuleDefinition = {
  name: 'FileEncrypt',
  make: fileEncrypt,
  options: encryptOptions,
  needsServer: usesServersFormat,
  differsFromServer: () => true,
};

export const fileDecryptRule: RuleDefinition = {
  name: 'FileDecrypt',
  make: fileDecrypt,
  options: decryptOptions,
  needsServer: usesServersFormat,
  differsFromServer: () => true,
};
