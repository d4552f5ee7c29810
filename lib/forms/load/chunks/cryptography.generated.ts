// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { decryptRule, encryptRule } from '../../../filters/encryption/encrypt.js';
import { fileDecryptRule, fileEncryptRule, fileLowerCaseRule, fileUpperCaseRule } from '../../../filters/file/content.js';
import { crc32Rule, hashRule, md5Rule, sha1Rule } from '../../../validators/file/hash.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Hash: hashRule,
  FileHash: hashRule,
  Crc32: crc32Rule,
  FileCrc32: crc32Rule,
  Md5: md5Rule,
  FileMd5: md5Rule,
  Sha1: sha1Rule,
  FileSha1: sha1Rule,
};

export const filters = {
  FileLowerCase: fileLowerCaseRule,
  LowerCase: fileLowerCaseRule,
  FileUpperCase: fileUpperCaseRule,
  UpperCase: fileUpperCaseRule,
  FileEncrypt: fileEncryptRule,
  FileDecrypt: fileDecryptRule,
  Encrypt: encryptRule,
  Decrypt: decryptRule,
};
