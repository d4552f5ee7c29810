import { parseType, type XType } from './types.js';
import { compareVersions } from './versions.js';

/** What a schema says about one argument. */
export interface ArgumentDescription {
  readonly name: string;
  readonly type: XType;
  /** Undefined when the node doesn't say. */
  readonly required: boolean | undefined;
  /** The default as the wire writes it. Schema files and contracts give it; a node's replies don't. */
  readonly default?: string;
}

/** What a schema says about one action. */
export interface ActionDescription {
  readonly name: string;
  readonly arguments: readonly ArgumentDescription[];
  readonly exceptions: readonly { readonly code: number; readonly message: string }[];
  readonly returnType: XType;
}

/** What a schema says about one version of a service. */
export interface ServiceDescription<Action extends ActionDescription = ActionDescription> {
  readonly name: string;
  readonly version: string;
  /** Holds `service` and whatever else the author wrote. */
  readonly info: Readonly<Record<string, string>>;
  readonly actions: readonly Action[];
}

/** Whether a value sent as one type will do where the schema declares another. Every integer is a double too. */
export const isAssignable = (sent: XType, declared: XType): boolean =>
  sent === declared || (sent === 2 && declared === 3);

/** Whether a header can carry this name of a service or action: no control characters, and no space at either end. */
export const isName = (text: unknown): text is string =>
  typeof text === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(text) && text === text.trim();

// The bodies of the `schema`, `info` and `version` modes. Each reader gives undefined for any other shape.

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
