import { decodeValue } from '../protocol/decode-value.js';
import type { ActionDescription, ArgumentDescription } from '../protocol/description.js';
import type { XType } from '../protocol/types.js';

/**
 * A zod schema as JSON: the name of a kind, then its parts, as in `['array', ['enum', ['a', 'b']]]`.
 * A node publishes shapes, and a contract is built or written out from them. `build-schema.ts` lists the kinds.
 */
export type Shape = readonly [kind: string, ...parts: unknown[]];

export type Members = Readonly<Record<string, Shape>>;

/** All that an action takes and gives. */
export interface ActionShapes {
  /** An object of some kind, with a member for each argument. */
  readonly arguments: Shape;
  readonly returns: Shape;
  /** The shapes that hold themselves. `['ref', 0]` stands for the first. */
  readonly definitions?: readonly Shape[];
  readonly idempotent?: true;
}

/** What a client lists in `Accept` to get the shapes, as a fifth item of each action in the `schema` mode. */
export const shapesMediaType = 'application/vnd.xhttp.shapes+json';

/** For each XHTTP type, the shape that says no more than the type does. */
export const plainShapes: Readonly<Record<XType, Shape>> = {
  0: ['null'],
  1: ['boolean'],
  // PHP's integers have 64 bits, and those beyond 2^53 are read as bigints.
  2: ['union', [['int'], ['bigint']]],
  3: ['number'],
  4: ['string'],
  5: ['array', ['unknown']],
  6: ['record', ['string'], ['unknown']],
  7: ['lambda'],
  8: ['bytes'],
  9: ['date'],
};

export const objectOf = (
  { arguments: list }: Pick<ActionDescription, 'arguments'>,
  toShape: (argument: ArgumentDescription) => Shape,
): Shape => ['object', Object.fromEntries(list.map((argument) => [argument.name, toShape(argument)]))];

export const optionalUnless = (isNeeded: boolean | undefined, shape: Shape): Shape =>
  isNeeded ? shape : ['optional', shape];

/** The shapes of a schema file's action, which hold each value to its type. */
export function declaredShapes(action: ActionDescription, keepsDefaults: boolean): ActionShapes {
  function toShape({ type, required, default: text }: ArgumentDescription): Shape {
    // An optional integer is typed as a plain number, like the page sizes and counts that most of them are.
    const shape: Shape =
      type === 2 && !required && Number.isSafeInteger(Number(text ?? 0)) ? ['int'] : plainShapes[type];
    if (required || text === undefined || !keepsDefaults) return optionalUnless(required, shape);
    return ['_default', shape, decodeValue(type, text)];
  }
  return { arguments: objectOf(action, toShape), returns: plainShapes[action.returnType] };
}

/** The shapes for a node that tells only types. Each value carries its own type, so any of them may be null. */
export function protocolShapes(action: ActionDescription): ActionShapes {
  const orNull = (type: XType): Shape => (type === 0 ? plainShapes[0] : ['nullable', plainShapes[type]]);
  return {
    arguments: objectOf(action, ({ type, required }) => optionalUnless(required, orNull(type))),
    returns: orNull(action.returnType),
  };
}
