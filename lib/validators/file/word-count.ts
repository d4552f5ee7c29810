import type { RuleDefinition } from '../../rules/definition.js';
import { limitOptions } from '../comparison/bounds.js';
import { defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { AsyncValidator, MessageOptions } from '../types.js';
import { isChosenFile, unreadable } from './is-file.js';
import { readChunks } from './read-bytes.js';

const defaults = {
  fileWordCountTooLess: 'Choose a file of at least %min% words. This one has %count%.',
  fileWordCountTooLess_one: 'Choose a file of at least %min% word. This one has %count%.',
  fileWordCountTooMuch: 'Choose a file of at most %max% words. This one has %count%.',
  fileWordCountTooMuch_one: 'Choose a file of at most %max% word. This one has %count%.',
  fileWordCountNotFound: unreadable,
};

const [apostrophe, hyphen, lowerA, lowerZ, lowerCaseBit] = [0x27, 0x2d, 0x61, 0x7a, 0x20];

/** PHP's `str_word_count`: runs of ASCII letters, apostrophes and hyphens. Only a letter counts as the first byte. */
async function countWords(file: Blob): Promise<number> {
  let count = 0;
  let position = 0;
  let inWord = false;
  const { size } = file;
  await readChunks(file, (bytes) => {
    for (const byte of bytes) {
      position++;
      const isLetter = (byte | lowerCaseBit) >= lowerA && (byte | lowerCaseBit) <= lowerZ;
      const isMark = position > 1 && (byte === apostrophe || (byte === hyphen && position < size));
      if ((isLetter || isMark) && !inWord) count++;
      inWord = isLetter || isMark;
    }
  });
  return count;
}

/** Accepts a file of `min` to `max` words. */
export function makeWordCount(options: MessageOptions & { min?: unknown; max?: unknown } = {}): AsyncValidator {
  const limits = limitOptions('WordCount', options.min, options.max);
  const fail = reporter(defaults, options, limits);
  return defineValidator(async (value) => {
    if (!isChosenFile(value)) return fail('fileWordCountNotFound', value);
    const count = await countWords(value).catch(() => undefined);
    if (count === undefined) return fail('fileWordCountNotFound', value.name);
    if (count > limits.max) return fail('fileWordCountTooMuch', value.name, { count });
    return count < limits.min ? fail('fileWordCountTooLess', value.name, { count }) : passed;
  });
}

export const wordCountRule: RuleDefinition = { name: 'WordCount', make: makeWordCount, options: ['min', 'max'] };
