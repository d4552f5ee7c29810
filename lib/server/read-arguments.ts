import { decodeValue } from '../protocol/decode-value.js';
import type { ActionDescription } from '../protocol/description.js';
import { invalidArgument, XException, type XIssue } from '../protocol/exception.js';
import { parseArguments } from '../protocol/headers.js';
import { argumentsException, issueAt, missingIssue } from '../protocol/issues.js';
import { typeNames, type XType, type XValue } from '../protocol/types.js';
import type { XLimits } from './options.js';
import { formDecode, readPairs, tooManyArguments } from './read-body.js';

/** A request's arguments by name, each decoded as the type that the caller gave it. */
export type Received = ReadonlyMap<string, { readonly type: XType; readonly value: XValue }>;

/** Reads the arguments that `header` lists. With no such header, it reads those that the action declares. */
export async function readArguments(
  request: Request,
  header: string | null,
  action: ActionDescription,
  limits: XLimits,
): Promise<Received> {
  const listed = header === null ? undefined : parseHeader(header, limits);
  const pairs = await readPairs(request, limits);
  const received = new Map<string, { type: XType; value: XValue }>();
  const issues: XIssue[] = [];

  for (const { name, type } of listed ?? action.arguments.filter((argument) => pairs.has(argument.name))) {
    const encoded = pairs.get(name) ?? (type === 0 ? '' : undefined);
    const result = encoded === undefined ? missingIssue(name) : decode(name, type, encoded, limits);
    if ('code' in result) issues.push(result);
    else received.set(name, result);
  }
  if (issues.length > 0) throw argumentsException(issues, 'action');
  return received;
}

function parseHeader(header: string, limits: XLimits): { name: string; type: XType }[] {
  if (header.split(',').length > limits.maxArguments) throw tooManyArguments(limits);
  const list = parseArguments(header);
  if (list && new Set(list.map(({ name }) => name)).size === list.length) return list;
  throw new XException(
    'The Arguments header must name each argument once, with its type: sku;4,quantity;2.',
    invalidArgument,
  );
}

function decode(name: string, type: XType, encoded: string, limits: XLimits): { type: XType; value: XValue } | XIssue {
  const text = formDecode(encoded);
  if (text === undefined) return issueAt([name], 'invalid', 'Expected percent-encoded UTF-8.');
  if ((type === 5 || type === 6) && isDeeperThan(text, limits.maxJsonDepth)) {
    return issueAt([name], 'invalid', `Expected JSON no deeper than ${limits.maxJsonDepth} levels.`);
  }
  const value = decodeValue(type, text);
  return value === undefined ? issueAt([name], 'invalid', `Expected a valid ${typeNames[type]}.`) : { type, value };
}

/** Whether JSON text nests deeper than `limit`. It stops at the first bracket too many, and builds nothing. */
function isDeeperThan(text: string, limit: number): boolean {
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > limit) return true;
  }
  return false;
}
