import { invalidOption, stringOption } from '../../options/checks.js';
import { castToList } from '../../php/casts.js';
import { isPlainObject } from '../../php/types.js';
import type { Recipe, RuleDefinition } from '../../rules/definition.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { AsyncValidator, MessageOptions } from '../types.js';
import {
  crc32bHasher,
  crc32Hasher,
  type Hasher,
  md5Hasher,
  sha1Hasher,
  sha224Hasher,
  sha256Hasher,
  sha384Hasher,
  sha512Hasher,
} from './hashers.js';
import { isChosenFile, unreadable } from './is-file.js';
import { readChunks } from './read-bytes.js';

interface HashOptions extends MessageOptions {
  /** The rule's name, which is part of its codes. */
  rule: string;
  hashes: readonly string[];
  hasher(): Hasher;
}

async function hashOf(file: Blob, hasher: Hasher): Promise<string> {
  await readChunks(file, (bytes) => hasher.update(bytes));
  return Array.from(hasher.digest(), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Accepts a file whose hash is one of `hashes`, which are in lower-case hexadecimal. */
export function matchesHash(options: HashOptions): AsyncValidator {
  const [doesNotMatch, notFound] = [`file${options.rule}DoesNotMatch`, `file${options.rule}NotFound`];
  const otherFile = 'Choose the expected file. This one has different content.';
  const fail = reporter({ [doesNotMatch]: otherFile, [notFound]: unreadable }, options);
  return defineValidator(async (value) => {
    if (!isChosenFile(value)) return fail(notFound, value);
    const hash = await hashOf(value, options.hasher()).catch(() => undefined);
    if (!hash) return fail(notFound, value.name);
    return options.hashes.includes(hash) ? passed : fail(doesNotMatch, value.name);
  });
}

/** By the names that PHP gives the algorithms. */
const hashers: Record<string, () => Hasher> = {
  crc32: crc32Hasher,
  crc32b: crc32bHasher,
  md5: md5Hasher,
  sha1: sha1Hasher,
  sha224: sha224Hasher,
  sha256: sha256Hasher,
  sha384: sha384Hasher,
  sha512: sha512Hasher,
};

/** A rule with any other algorithm is left to the server. */
function hashRecipe(rule: string, algorithm: string, options: Record<string, unknown>): Recipe | undefined {
  if (!Object.hasOwn(hashers, algorithm)) return undefined;
  const holdsHashes = (key: string): boolean => /^(hash|crc32|md5|sha1|\d+)$/.test(key);
  const hashes = Object.entries(options)
    .flatMap(([key, value]) => (holdsHashes(key) ? castToList(value) : []))
    .filter((hash) => hash !== algorithm)
    .map((hash) => stringOption(rule, 'hash', hash));
  if (!hashes.length) invalidOption(rule, 'hash', 'a hash or a list of hashes');
  const others = Object.entries(options).filter(([key]) => !holdsHashes(key));
  return { make: matchesHash, options: { ...Object.fromEntries(others), rule, hashes, hasher: hashers[algorithm] } };
}

export const hashRule: RuleDefinition = {
  name: 'Hash',
  options: ['hash', 'algorithm', '0'],
  onlySpelled: ['hash', 'algorithm'],
  prepare(options, reading) {
    const keys = Object.keys(options);
    const amongHashes = isPlainObject(options.hash) ? options.hash.algorithm : undefined;
    const algorithm = stringOption('Hash', 'algorithm', amongHashes ?? options.algorithm, 'crc32');
    if (
      algorithm !== 'crc32' &&
      !amongHashes &&
      keys.includes('hash') &&
      keys.indexOf('hash') < keys.indexOf('algorithm')
    ) {
      reading.warn('algorithm', 'Laminas ignores "algorithm" after "hash", so only the page applies it. Put it first.');
    }
    return hashRecipe('Hash', algorithm, options);
  },
};

export const crc32Rule: RuleDefinition = {
  name: 'Crc32',
  options: ['hash', 'crc32', 'algorithm', '0'],
  prepare: (options) => hashRecipe('Crc32', 'crc32', options),
};

export const md5Rule: RuleDefinition = {
  name: 'Md5',
  options: ['hash', 'md5', 'algorithm', '0'],
  prepare: (options) => hashRecipe('Md5', 'md5', options),
};

export const sha1Rule: RuleDefinition = {
  name: 'Sha1',
  options: ['hash', 'sha1', 'algorithm', '0'],
  prepare: (options) => hashRecipe('Sha1', 'sha1', options),
};
