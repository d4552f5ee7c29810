// The bodies of the `schema`, `info` and `version` modes. Each reader gives undefined for any other shape.
import type { ActionDescription } from './description.js';
import { parseType } from './types.js';
import { compareVersions } from './versions.js';

export function formatAction(action: ActionDescription): unknown[] {
  return [
    action.name,
    action.exceptions.map(({ message, code }) => [message, code]),
    action.arguments.map(({ name, type, required }) => [name, type, required]),
    action.returnType,
  ];
}

/** Reads a list of tuples that each begin with a string, or nothing if any of them can't be read. */
function parseTuples<Item>(list: unknown, parse: (first: string, ...rest: unknown[]) => Item | undefined) {
  if (!Array.isArray(list)) return undefined;
  const items = list.map((tuple) =>
    Array.isArray(tuple) && typeof tuple[0] === 'string' ? parse(tuple[0], tuple[1], tuple[2], tuple[3]) : undefined,
  );
  return items.includes(undefined) ? undefined : (items as Item[]);
}

// A PHP node may hand on its schema file's attributes as the strings that they are.
export function parseActions(body: unknown): ActionDescription[] | undefined {
  const isBare = Array.isArray(body) && typeof body[0] === 'string';
  return parseTuples(isBare ? [body] : body, (name, exceptionTuples, argumentTuples, returned) => {
    const exceptions = parseTuples(exceptionTuples, (message, code) =>
      /^-?\d{1,15}$/.test(String(code)) ? { code: Number(code), message } : undefined,
    );
    const list = parseTuples(argumentTuples, (name, typeNumber, use) => {
      const type = parseType(typeNumber);
      const required = use === undefined || use === null ? undefined : /^(true|1|required)$/.test(String(use));
      return type === undefined ? undefined : { name, type, required };
    });
    const returnType = parseType(returned);
    return exceptions && list && returnType !== undefined
      ? { name, arguments: list, exceptions, returnType }
      : undefined;
  });
}

export function parseInfo(body: unknown): Record<string, string> | undefined {
  const pairs = parseTuples(body, (name, value) =>
    value === undefined || typeof value === 'object' ? undefined : [name, String(value)],
  );
  return pairs && Object.fromEntries(pairs);
}

export function parseVersions(body: unknown): string[] | undefined {
  return Array.isArray(body) && body.every((item) => typeof item === 'string') ? body.sort(compareVersions) : undefined;
}
