import { invalidArgument, missingArguments, XException, type XExceptionKind, type XIssue } from './exception.js';
import { typeNames, type XType } from './types.js';

/** An issue at a path, named as PHP names a nested field. */
export function issueAt(path: readonly (string | number)[], code: string, message: string): XIssue {
  // Unlike join, this doesn't copy a long key for each issue under it.
  const name = path.reduce<string>((start, key, depth) => start + (depth > 0 ? `[${key}]` : key), '');
  return { name, path, code, message };
}

export const missingIssue = (name: string): XIssue => issueAt([name], 'missing', 'This argument is required.');

export const unknownIssue = (name: string): XIssue => issueAt([name], 'unknown', 'The action takes no such argument.');

/** The first few issues as one line. */
export function summarize(issues: readonly XIssue[]): string {
  const shown = issues.slice(0, 3).map(({ name, message }) => (name ? `${name}: ${message}` : message));
  return shown.join(' ') + (issues.length > 3 ? ` (and ${issues.length - 3} more)` : '');
}

/** The exception for a call's arguments: 106 when any is missing, else 107. */
export function argumentsException(issues: readonly XIssue[], kind: XExceptionKind): XException {
  const isMissing = issues.some(({ code }) => code === 'missing');
  const message = `${isMissing ? 'Missing' : 'Invalid'} arguments. ${summarize(issues)}`;
  return new XException(message, isMissing ? missingArguments : invalidArgument, { kind, issues });
}

export const wrongTypeIssue = (name: string, sent: XType, declared: XType): XIssue =>
  issueAt([name], 'invalid', `Expected the type ${typeNames[declared]}, not ${typeNames[sent]}.`);
