import { XSchema } from '../../client/schema.js';
import { likelySpelling } from '../../options/spelling.js';
import { decodeValue } from '../../protocol/decode-value.js';
import type { ActionDescription } from '../../protocol/description.js';
import { encodeValue, typeOfValue } from '../../protocol/encode-value.js';
import { typeNames } from '../../protocol/types.js';
import { defineCommand, exitCodes, UsageError } from './command.js';
import { noAnswer, nodeOptions, printable, readTarget, reportFailure } from './node-options.js';

function splitPairs(pairs: readonly string[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, text = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new UsageError(`Write each argument as NAME=VALUE, which "${pair}" is not.`);
    if (texts.has(name)) throw new UsageError(`The argument ${name} is given twice. Write a list as JSON.`);
    texts.set(name, text);
  }
  return texts;
}

/** The item of that name, or an error that says which there are. */
function find<Item extends { name: string }>(items: readonly Item[], name: string, lack: string): Item {
  const found = items.find((item) => item.name === name);
  if (found) return found;
  const names = items.map((item) => item.name);
  const likely = likelySpelling(name, names);
  const advice = likely ? `Did you mean "${likely}"?` : `It has ${names.join(', ') || 'none'}.`;
  throw new UsageError(printable(`${lack} "${name}". ${advice}`));
}

/** Reads each text as the type that the schema gives its argument. */
function readValues(action: ActionDescription, texts: ReadonlyMap<string, string>): Record<string, unknown> {
  const values = [...texts].map(([name, text]) => {
    const { type } = find(action.arguments, name, `The action ${action.name} has no argument`);
    const value = decodeValue(type, text);
    if (value !== undefined) return [name, value];
    const form = type === 5 || type === 6 ? ', in JSON' : '';
    throw new UsageError(`The argument ${name} must be a valid ${typeNames[type]}${form}.`);
  });
  return Object.fromEntries(values);
}

function formatResult(value: unknown): string {
  return value === null || typeof value === 'boolean' ? String(value) : encodeValue(typeOfValue(value), value);
}

export const call = defineCommand({
  summary: 'Call one action of an XHTTP node, and print its result',
  arguments: ['URL', 'SERVICE', 'ACTION', '[NAME=VALUE...]'],
  options: nodeOptions,
  details: `Each value is read as the type that the node's schema gives it. Write lists and objects as JSON,
bytes as base64, and dates as 2024-02-29T23:05:09Z. The result is printed in the same way.

Examples:
  xnode call https://example.com/xnode example foo value=33
  xnode call https://example.com/xnode shop basket 'lines=[{"sku":"a"}]' -H "Authorization: Bearer $TOKEN"

Exit codes:
  0  The action returned a result
  1  The action threw an exception
  2  The command line is wrong, or doesn't fit the schema
  3  The node gave no usable answer`,

  async run([url = '', service = '', actionName = '', ...pairs], given, terminal) {
    const { name, range, options } = readTarget(url, service, given);
    const texts = splitPairs(pairs);
    let schema: XSchema | undefined;
    try {
      schema = await XSchema.load(url, name, range, options);
      const action = find(XSchema.describe(schema).actions, actionName, `The service ${name} has no action`);
      terminal.print(formatResult(await XSchema.action(schema, actionName)(readValues(action, texts))));
      return exitCodes.done;
    } catch (error) {
      return reportFailure(error, schema ? {} : options, terminal, schema ? exitCodes.failed : noAnswer);
    }
  },
});
