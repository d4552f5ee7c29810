import { type ActionDescription, isAssignable } from '../protocol/description.js';
import { encodeValue } from '../protocol/encode-value.js';
import type { XException, XIssue } from '../protocol/exception.js';
import { argumentsException, missingIssue, unknownIssue, wrongTypeIssue } from '../protocol/issues.js';
import type { XType } from '../protocol/types.js';
import { XArgument } from './arguments.js';

export const createArgument = (name: string, type: XType, value: unknown): XArgument =>
  new XArgument(name, type, value, () => encodeValue(type, value));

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
        list.push(
          value instanceof XArgument
            ? new XArgument(name, type, value.value, () => value.text)
            : createArgument(name, type, value),
        );
      } catch (error) {
        issues.push(...(error as XException).issues);
      }
    }
  }
  if (issues.length > 0) throw argumentsException(issues, 'request');
  return list;
}
