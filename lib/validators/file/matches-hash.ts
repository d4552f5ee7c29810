import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { AsyncValidator, MessageOptions } from '../types.js';
import type { Hasher } from './crc32.js';
import { isChosenFile, unreadable } from './is-file.js';
import { readChunks } from './read-chunks.js';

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
