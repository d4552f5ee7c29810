import { encodeValue } from '../protocol/encode-value.js';
import type { XIssue } from '../protocol/exception.js';
import { argumentsException, issueAt } from '../protocol/issues.js';
import type { XArgument } from './arguments.js';

/** Writes each value as its type, or throws one exception with `faults` and every value that can't be written. */
export function encodeArguments(
  list: readonly (Omit<XArgument, 'text'> & { text?: string })[],
  faults: readonly XIssue[] = [],
): XArgument[] {
  const issues = [...faults];
  const encoded = list.flatMap((argument) => {
    try {
      return { ...argument, text: argument.text ?? encodeValue(argument.type, argument.value) };
    } catch (error) {
      issues.push(issueAt([argument.name], 'invalid', (error as Error).message));
      return [];
    }
  });
  if (issues.length > 0) throw argumentsException(issues, 'request');
  return encoded;
}
