import * as z from 'zod/mini';
import type { $ZodStringFormat, $ZodType } from 'zod/v4/core';
import { isStruct } from '../protocol/encode-value.js';
import type { ActionDefinition } from './contract.js';
import { lambda } from './lambda.js';
import { isSchema } from './schemas.js';
import type { ActionShapes, Shape } from './shapes.js';

/** zod's formats of strings, by their names in source. */
const formats: Readonly<Record<string, () => $ZodStringFormat>> = {
  email: z.email,
  guid: z.guid,
  uuid: z.uuid,
  uuidv4: z.uuidv4,
  uuidv6: z.uuidv6,
  uuidv7: z.uuidv7,
  emoji: z.emoji,
  nanoid: z.nanoid,
  cuid2: z.cuid2,
  ulid: z.ulid,
  ipv4: z.ipv4,
  ipv6: z.ipv6,
  cidrv4: z.cidrv4,
  cidrv6: z.cidrv6,
  base64: z.base64,
  base64url: z.base64url,
  e164: z.e164,
  jwt: z.jwt,
  hex: z.hex,
  hostname: z.hostname,
  'iso.date': z.iso.date,
  'iso.time': z.iso.time,
  'iso.datetime': z.iso.datetime,
  'iso.duration': z.iso.duration,
};

/** The name of zod's own schema for a format, unless the node's has options or is from a zod with another pattern. */
export function ownFormat(format: unknown, pattern?: RegExp): string | undefined {
  return Object.keys(formats).find((name) => {
    const def = formats[name]?.()._zod.def;
    return def?.format === format && (!pattern || `${def?.pattern}` === `${pattern}`);
  });
}

function format(name: string, pattern?: RegExp): $ZodType {
  const create = formats[ownFormat(name, pattern) ?? ''];
  return create?.() ?? (pattern ? z.stringFormat(name, pattern) : z.string());
}

const coercions = {
  string: z.coerce.string,
  number: z.coerce.number,
  bigint: z.coerce.bigint,
  boolean: z.coerce.boolean,
  date: z.coerce.date,
};

type Test = (part: unknown) => boolean;

const text: Test = (part) => typeof part === 'string';
const count: Test = (part) => typeof part === 'number';
const limit: Test = (part) => count(part) || typeof part === 'bigint' || part instanceof Date;
const literal: Test = (part) => part === null || typeof part !== 'object';
const pattern: Test = (part) => part instanceof RegExp;
const schema: Test = (part) => isSchema(part) && 'run' in part._zod;
const check: Test = (part) => isSchema(part) && 'check' in part._zod;
const members: Test = (part) => isStruct(part) && Object.values(part).every(schema);
const listOf =
  (test: Test): Test =>
  (part) =>
    Array.isArray(part) && part.every(test);
const maybe =
  (test: Test): Test =>
  (part) =>
    part === undefined || test(part);

/** Each kind's function, and a test for each of its parts. Shapes come from a node, so nothing else is ever called. */
const kinds: Readonly<Record<string, readonly [create: (...parts: never[]) => unknown, ...parts: Test[]]>> = {
  null: [z.null],
  undefined: [z.undefined],
  void: [z.void],
  never: [z.never],
  any: [z.any],
  unknown: [z.unknown],
  boolean: [z.boolean],
  string: [z.string],
  number: [z.number],
  int: [z.int],
  int32: [z.int32],
  uint32: [z.uint32],
  float32: [z.float32],
  float64: [z.float64],
  bigint: [z.bigint],
  int64: [z.int64],
  uint64: [z.uint64],
  date: [z.date],
  file: [z.file],
  blob: [() => z.instanceof(Blob)],
  bytes: [() => z.instanceof(Uint8Array)],
  lambda: [lambda],
  format: [format, text, maybe(pattern)],
  url: [(protocol?: RegExp, hostname?: RegExp) => z.url({ protocol, hostname }), maybe(pattern), maybe(pattern)],
  coerce: [(type: keyof typeof coercions) => coercions[type](), (type) => Object.hasOwn(coercions, `${type}`)],
  enum: [z.enum, listOf(text)],
  literal: [z.literal, listOf(literal)],
  templateLiteral: [z.templateLiteral, listOf((part) => text(part) || schema(part))],

  array: [z.array, schema],
  tuple: [z.tuple, listOf(schema), maybe(schema)],
  object: [z.object, members],
  strictObject: [z.strictObject, members],
  looseObject: [z.looseObject, members],
  catchall: [z.catchall, schema, schema],
  record: [z.record, schema, schema],
  partialRecord: [z.partialRecord, schema, schema],
  union: [z.union, listOf(schema)],
  discriminatedUnion: [z.discriminatedUnion, text, listOf(schema)],
  intersection: [z.intersection, schema, schema],
  optional: [z.optional, schema],
  nullable: [z.nullable, schema],
  readonly: [z.readonly, schema],

  check: [(inner: z.ZodMiniType, checks: z.core.$ZodCheck<unknown>[]) => inner.check(...checks), schema, listOf(check)],
  lt: [z.lt, limit],
  lte: [z.lte, limit],
  gt: [z.gt, limit],
  gte: [z.gte, limit],
  multipleOf: [z.multipleOf, limit],
  minLength: [z.minLength, count],
  maxLength: [z.maxLength, count],
  length: [z.length, count],
  minSize: [z.minSize, count],
  maxSize: [z.maxSize, count],
  size: [z.size, count],
  mime: [z.mime, listOf(text)],
  regex: [z.regex, pattern],
  startsWith: [z.startsWith, text],
  endsWith: [z.endsWith, text],
  includes: [z.includes, text],

  BigInt: [BigInt, (digits) => /^-?\d{1,1000}$/.test(`${digits}`)],
  Date: [(time: string) => new Date(time), text],
  RegExp: [RegExp, text, text],
};

/** The kinds whose first or second part is a list, by its place. Any other list is a shape. */
export const listPlaces: Readonly<Record<string, number>> = {
  enum: 0,
  literal: 0,
  templateLiteral: 0,
  tuple: 0,
  union: 0,
  mime: 0,
  discriminatedUnion: 1,
  check: 1,
};

/** An action's schemas, from its shapes. Throws for a shape that is malformed, or of a kind that a later release added. */
export function buildAction(shapes: ActionShapes): ActionDefinition {
  const { definitions = [] } = shapes;

  function build([kind, ...parts]: Shape): unknown {
    if (kind === 'ref' && count(parts[0]) && definitions[parts[0] as number])
      return z.lazy(() => built[parts[0] as number] as $ZodType);
    // Each call gets a default of its own, which a handler may change.
    if (kind === '_default') return z._default(buildSchema(parts[0]), () => structuredClone(parts[1]));
    const [create, ...tests] = (Object.hasOwn(kinds, kind) && kinds[kind]) || [];
    const values = tests.map((_, place) =>
      place === listPlaces[kind] ? (parts[place] as unknown[]).map(buildPart) : buildPart(parts[place]),
    );
    if (!create || !tests.every((test, place) => test(values[place])))
      throw new TypeError(`Can't read the shape ${kind}.`);
    return Reflect.apply(create, undefined, values);
  }

  function buildPart(part: unknown): unknown {
    if (Array.isArray(part)) return build(part as unknown as Shape);
    return isStruct(part)
      ? Object.fromEntries(Object.entries(part).map(([name, member]) => [name, buildSchema(member)]))
      : part;
  }

  function buildSchema(part: unknown): $ZodType {
    const result = Array.isArray(part) && buildPart(part);
    if (!schema(result)) throw new TypeError('Expected the shape of a value.');
    return result as $ZodType;
  }

  const built = definitions.map(buildSchema);
  const [kind, list] = shapes.arguments;
  return {
    // The client refuses an argument that isn't declared, so only an object that takes others needs to be one.
    arguments: (kind === 'object' || kind === 'strictObject'
      ? buildPart(list)
      : buildSchema(shapes.arguments)) as ActionDefinition['arguments'],
    returns: buildSchema(shapes.returns),
    ...(shapes.idempotent === true && { idempotent: true }),
  };
}
