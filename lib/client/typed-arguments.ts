import { type ActionDescription, isAssignable } from '../protocol/description.js';
import { encodeValue } from '../protocol/encode-value.js';
import type { XIssue } from '../protocol/exception.js';
import { argumentsException, issueAt, missingIssue, unknownIssue, wrongTypeIssue } from '../protocol/issues.js';
import { XArgument } from './arguments.js';

/** Types each value as the action declares it. Throws one exception with every fault. */
export function typedArguments(action: ActionDescription, given: readonly [string, unknown][]): XArgument[] {
  const list: XArgument[] = [];
  const issues: XIssue[] = action.arguments
    .filter(({ name, required }) => required && !given.some(([givenName]) => givenName === name))
    .map(({ name }) => missingIssue(name));

  for (const [name, value] of given) {
    const type = action.arguments.find((argument) => argument.name === name)?.type;
    if (type === undefined) {
      issues.push(unknownIssue(name));
    } else if (value instanceof XArgument && !isAssignable(value.type, type)) {
      issues.push(wrongTypeIssue(name, value.type, type));
    } else {
      try {
        const text = value instanceof XArgument ? value.text : encodeValue(type, value);
        list.push({ name, type, value, text });
      } catch (error) {
        issues.push(issueAt([name], 'invalid', (error as Error).message));
      }
    }
  }
  if (issues.length > 0) throw argumentsException(issues, 'request');
  return list;
}
