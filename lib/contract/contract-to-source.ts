import { decodeValue } from '../protocol/decode-value.js';
import type { ActionDescription, ArgumentDescription } from '../protocol/description.js';
import type { Contract } from './contract.js';
import { describeContract } from './describe-contract.js';
import { plainArgumentSchema, plainSchemas } from './plain-schemas.js';

/**
 * A TypeScript module that exports a contract as `contract`. Like schema XML, it holds the XHTTP types, defaults and
 * exceptions, and none of zod's finer rules. Every name and message in it is escaped.
 */
export function contractToSource(contract: Contract): string {
  const { name, version, info, actions } = describeContract(contract);
  const extraInfo = Object.entries(info).filter(([key]) => key !== 'service' && key !== 'version');
  const types = actions.flatMap((action) => [action.returnType, ...action.arguments.map(({ type }) => type)]);
  const body = [
    ...member('name', sourceLiteral(name)),
    ...member('version', sourceLiteral(version)),
    ...block(
      'info',
      extraInfo.flatMap(([key, value]) => member(key, sourceLiteral(value))),
    ),
    ...(actions.length > 0 ? block('actions', actions.flatMap(writeAction)) : member('actions', '{}')),
  ];
  return [
    `import { defineService${types.includes(7) ? ', lambda' : ''} } from 'xnode-sdk/contract';`,
    "import * as z from 'zod/mini';",
    '',
    'export const contract = defineService({',
    ...indent(body),
    '});',
    '',
  ].join('\n');
}

function writeAction(action: ActionDescription): string[] {
  return block(action.name, [
    ...block(
      'arguments',
      action.arguments.flatMap((argument) => member(argument.name, argumentSource(argument))),
    ),
    ...member('returns', plainSchemas[action.returnType].source),
    ...block(
      'exceptions',
      action.exceptions.flatMap(({ code, message }) => member(String(code), sourceLiteral(message))),
    ),
  ]);
}

function argumentSource(argument: ArgumentDescription): string {
  const { type, required, default: text } = argument;
  const { source } = plainArgumentSchema(argument);
  if (required) return source;
  return text === undefined
    ? `z.optional(${source})`
    : `z._default(${source}, ${sourceLiteral(decodeValue(type, text))})`;
}

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const member = (key: string, source: string): string[] => [`${sourceKey(key)}: ${source},`];

/** A member that holds an object, or nothing when the object would be empty. */
const block = (key: string, lines: string[]): string[] =>
  lines.length > 0 ? [`${sourceKey(key)}: {`, ...indent(lines), '},'] : [];

/** Any XHTTP value as a TypeScript expression on one line. Text stays text, even inside a `<script>`. */
export function sourceLiteral(value: unknown): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return `new Date(${stringLiteral(value.toISOString())})`;
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(', ')}])`;
  if (Array.isArray(value)) return `[${value.map(sourceLiteral).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value).map(([key, item]) => `${sourceKey(key)}: ${sourceLiteral(item)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** Any name as the key of an object literal. */
export function sourceKey(name: string): string {
  // Bare or quoted, this one would set the object's prototype.
  if (name === '__proto__') return "['__proto__']";
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,14})$/i.test(name) ? name : stringLiteral(name);
}

// Invisible characters are escaped too, so that the source reads as what it does.
function stringLiteral(text: string): string {
  const escaped = text.replace(/['\\]|[<\p{C}\p{Zl}\p{Zp}]/gu, (character) =>
    "'\\".includes(character) ? `\\${character}` : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  return `'${escaped}'`;
}
