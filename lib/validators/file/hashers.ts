// WebCrypto has no MD5, can't be fed in pieces, and is missing from a page served over plain HTTP.
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { Hasher } from './crc32.js';

export const md5Hasher = (): Hasher => md5.create();
export const sha1Hasher = (): Hasher => sha1.create();
export const sha224Hasher = (): Hasher => sha224.create();
export const sha256Hasher = (): Hasher => sha256.create();
export const sha384Hasher = (): Hasher => sha384.create();
export const sha512Hasher = (): Hasher => sha512.create();
