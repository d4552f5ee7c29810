import { type ActionDescription, isAssignable } from '../protocol/description.js';
import { encodeValue, isStruct } from '../protocol/encode-value.js';
import { invalidArgument, refuse, type XIssue } from '../protocol/exception.js';
import { argumentsException, issueAt, missingIssue, unknownIssue, wrongTypeIssue } from '../protocol/issues.js';
import { XArgument } from './arguments.js';

/** Checks an object of values or a list of arguments against an action's schema, and gives each its declared type. */
export function typedArguments(action: ActionDescription, input: unknown): XArgument[] {
  const given = namedValues(input);
  const issues = action.arguments
    .filter(({ name, required }) => required && !given.some(([givenName]) => givenName === name))
    .map(({ name }) => missingIssue(name));

  const list = given.flatMap(([name, value]) => {
    const type = action.arguments.find((argument) => argument.name === name)?.type;
    if (type === undefined) issues.push(unknownIssue(name));
    else if (!(value instanceof XArgument)) return { name, type, value };
    else if (isAssignable(value.type, type)) return { ...value, name, type };
    else issues.push(wrongTypeIssue(name, value.type, type));
    return [];
  });
  return encodeArguments(list, issues);
}

function namedValues(input: unknown): [string, unknown][] {
  if (isStruct(input)) return Object.entries(input).filter(([, value]) => value !== undefined);
  if (Array.isArray(input) && input.every((item) => item instanceof XArgument)) {
    return input.map((item) => [item.name, item]);
  }
  return refuse('An action takes an object of values, or arguments such as XInteger.', invalidArgument);
}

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
