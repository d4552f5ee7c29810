// A shape never refuses what its schema takes: a rule that is code, such as a refinement, is left to the node.
import type { $ZodCheck, $ZodCheckStringFormatDef, $ZodChecks, $ZodType, $ZodTypes } from 'zod/v4/core';
import { encodeJson } from '../protocol/encode-value.js';
import { type ActionDefinition, isForm } from './contract.js';
import { describeForm } from './describe-contract.js';
import {
  argumentParts,
  classOf,
  isFile,
  isOverwrite,
  isRequired,
  isSchema,
  partsOf,
  schemaType,
  transforms,
  wrappedBy,
} from './schemas.js';

import { type ActionShapes, objectOf, optionalUnless, plainShapes, type Shape } from './shapes.js';

/** The shapes of a contract's action. A node keeps its defaults to itself, since one may be secret or differ by call. */
export function shapesOf(action: ActionDefinition, keepsDefaults: boolean): ActionShapes {
  const { arguments: rules = {}, returns, idempotent } = action;
  const definitions: Shape[] = [];
  const argumentShapes = isForm(rules)
    ? objectOf({ arguments: describeForm(rules) }, ({ type, required }) =>
        optionalUnless(required, unchecked(plainShapes[type])),
      )
    : new ShapeWriter('input', keepsDefaults, definitions).object(argumentParts(rules));
  const result = returns ? new ShapeWriter('output', keepsDefaults, definitions).write(returns) : plainShapes[0];
  return {
    arguments: argumentShapes,
    returns: result,
    ...(definitions.length > 0 && { definitions }),
    ...(idempotent && { idempotent }),
  };
}

/** Writes what travels: the input of an argument's schema, or the output of a result's. */
class ShapeWriter {
  readonly #isInput: boolean;
  readonly #keepsDefaults: boolean;
  readonly #definitions: Shape[];
  readonly #open = new Set<$ZodType>();
  readonly #indexes = new Map<$ZodType, number>();

  constructor(side: 'input' | 'output', keepsDefaults: boolean, definitions: Shape[]) {
    this.#isInput = side === 'input';
    this.#keepsDefaults = keepsDefaults;
    this.#definitions = definitions;
  }

  readonly write = (schema: $ZodType): Shape => {
    if (partsOf(schema).type === 'lazy') return this.write(wrappedBy(schema) as $ZodType);
    if (this.#open.has(schema) && !this.#indexes.has(schema)) {
      this.#indexes.set(schema, this.#definitions.push(['unknown']) - 1);
    }
    if (this.#indexes.has(schema)) return ['ref', this.#indexes.get(schema)];

    this.#open.add(schema);
    const shape = this.#withChecks(schema, this.#kindOf(schema));
    this.#open.delete(schema);
    const index = this.#indexes.get(schema);
    if (index === undefined) return shape;
    this.#definitions[index] = shape;
    return ['ref', index];
  };

  object({ shape = {}, catchall }: ReturnType<typeof argumentParts>): Shape {
    const members = Object.fromEntries(Object.entries(shape).map(([name, member]) => [name, this.write(member)]));
    const others = catchall && this.write(catchall);
    if (!others) return ['object', members];
    if (others[0] === 'never') return ['strictObject', members];
    return others[0] === 'unknown' ? ['looseObject', members] : ['catchall', ['object', members], others];
  }

  #kindOf(schema: $ZodType): Shape {
    const { write } = this;
    const { def, values } = (schema as $ZodTypes)._zod;
    if (isFile(schema)) return [classOf(schema) === Blob ? 'blob' : 'file'];
    switch (def.type) {
      case 'string':
      case 'number':
      case 'bigint':
      case 'boolean':
      case 'date':
        return def.coerce && this.#isInput ? ['coerce', def.type] : [def.type];
      case 'null':
      case 'undefined':
      case 'void':
      case 'never':
      case 'any':
        return [def.type];
      case 'enum':
        // The key of a partial record has no `values` in zod 4.1.
        return choiceOf([...(values ?? Object.values(def.entries))], 'enum');
      case 'literal':
        return choiceOf(def.values, 'literal');
      case 'template_literal':
        return ['templateLiteral', def.parts.map((part) => (isSchema(part) ? write(part) : `${part}`))];
      case 'array':
        return ['array', write(def.element)];
      case 'tuple':
        return def.rest ? ['tuple', def.items.map(write), write(def.rest)] : ['tuple', def.items.map(write)];
      case 'object':
        return this.object(def);
      case 'record': {
        if (partsOf(schema).mode === 'loose') return plainShapes[6];
        const key = write(def.keyType);
        const isPartial = 'partial' in def || (!def.keyType._zod.values && /^(enum|literal|union)$/.test(key[0]));
        return [isPartial ? 'partialRecord' : 'record', key, write(def.valueType)];
      }
      case 'union': {
        const { discriminator } = partsOf(schema);
        const options = def.options.map(write);
        const isDiscriminable =
          discriminator && options.every(([kind]) => /^(object|strictObject|looseObject)$/.test(kind));
        return isDiscriminable ? ['discriminatedUnion', discriminator, options] : ['union', options];
      }
      case 'intersection':
        return ['intersection', write(def.left), write(def.right)];
      case 'optional':
      case 'nullable':
      case 'readonly':
        return [def.type, write(def.innerType)];
      case 'nonoptional':
        return needed(write(def.innerType));
      case 'default':
      case 'prefault': {
        const inner = needed(write(def.innerType));
        // The default of a transform is an output, which doesn't fit the shape.
        const isKept = this.#keepsDefaults && !transforms(schema) && isWritable(def.defaultValue);
        return isKept ? ['_default', inner, def.defaultValue] : optionalUnless(!this.#isInput, inner);
      }
      case 'catch':
      case 'success':
        return this.#isInput
          ? optionalUnless(isRequired(schema), unchecked(write(def.innerType)))
          : write(def.innerType);
      case 'pipe':
        if (!this.#isInput && !transforms(schema)) return write(def.out);
        return schemaType(def.in) === undefined && schemaType(def.out) !== undefined
          ? unchecked(write(def.out))
          : write(def.in);
      default:
        return [classOf(schema) === Uint8Array ? 'bytes' : 'unknown'];
    }
  }

  #withChecks(schema: $ZodType, kind: Shape): Shape {
    const { def } = schema._zod;
    // The checks of a pipe, or of a wrapper such as a default, are on a value that may not be the one that travels.
    if (def.type === 'pipe' || wrappedBy(schema)) return kind;
    // A format, such as `z.email()`, is its own first check.
    const all = [...('check' in def ? [schema as unknown as $ZodCheck] : []), ...(def.checks ?? [])] as $ZodCheck[];
    // So are those on the far side of an overwrite, such as `trim`. Some also say which XHTTP type a result has.
    const kept = all.filter((check, index) =>
      this.#isInput
        ? !all.slice(0, index).some(isOverwrite)
        : !all.slice(index).some(isOverwrite) || /^(safeint|u?int(32|64)|lambda)$/.test(formatOf(check)),
    );
    const checks = kept.map(checkShape).filter((check) => check !== undefined);
    const format =
      kind[0] === def.type && checks.find(([name]) => /^(format|url|lambda|u?int\d*|float\d+)$/.test(name));
    const others = checks.filter((check) => check !== format);
    return others.length > 0 ? ['check', format || kind, others] : format || kind;
  }
}

/** A value that is declared as `shape`, but of which the node takes any, since it converts or checks it by code. */
const unchecked = (shape: Shape): Shape => ['union', [shape, ['unknown']]];

const needed = (shape: Shape): Shape => (shape[0] === 'optional' ? (shape[1] as Shape) : shape);

const formatOf = (check: $ZodCheck): string => (check._zod.def as { format?: string }).format ?? '';

function isWritable(value: unknown): boolean {
  try {
    return Boolean(encodeJson(value));
  } catch {
    return false;
  }
}

/** A value that JSON has no way to write is a shape of its own. */
function valueShape(value: unknown): unknown {
  if (typeof value === 'bigint') return ['BigInt', `${value}`];
  if (value instanceof Date) return ['Date', value.toISOString()];
  return value instanceof RegExp ? ['RegExp', value.source, value.flags.replace('g', '')] : value;
}

function choiceOf(values: readonly unknown[], kind: 'enum' | 'literal'): Shape {
  const given = values.filter(isWritable);
  const isEnum = kind === 'enum' && given.every((value) => typeof value === 'string');
  const shape: Shape = given.length === 0 ? ['never'] : isEnum ? ['enum', given] : ['literal', given.map(valueShape)];
  return optionalUnless(!values.includes(undefined), shape);
}

/** Undefined for a check that is code. */
function checkShape(check: $ZodCheck): Shape | undefined {
  const { def } = (check as $ZodChecks)._zod;
  const bound = (name: string, value: unknown): Shape | undefined =>
    isWritable(value) ? [name, valueShape(value)] : undefined;
  switch (def.check) {
    case 'less_than':
      return bound(def.inclusive ? 'lte' : 'lt', def.value);
    case 'greater_than':
      return bound(def.inclusive ? 'gte' : 'gt', def.value);
    case 'multiple_of':
      return bound('multipleOf', def.value);
    case 'min_length':
      return bound('minLength', def.minimum);
    case 'max_length':
      return bound('maxLength', def.maximum);
    case 'length_equals':
      return bound('length', def.length);
    case 'min_size':
      return bound('minSize', def.minimum);
    case 'max_size':
      return bound('maxSize', def.maximum);
    case 'size_equals':
      return bound('size', def.size);
    case 'mime_type':
      return ['mime', def.mime];
    case 'number_format':
    case 'bigint_format':
      return [def.format === 'safeint' ? 'int' : `${def.format}`];
    case 'string_format':
      return formatShape(def);
    default:
      return undefined;
  }
}

function formatShape(def: $ZodCheckStringFormatDef): Shape | undefined {
  const { format, pattern, prefix, suffix, includes, protocol, hostname } = def as $ZodCheckStringFormatDef &
    Record<string, unknown>;
  if (format === 'lambda') return ['lambda'];
  if (format === 'starts_with') return ['startsWith', prefix];
  if (format === 'ends_with') return ['endsWith', suffix];
  if (format === 'includes') return ['includes', includes];
  if (/^(regex|lowercase|uppercase)$/.test(format)) return ['regex', valueShape(pattern)];
  // A custom format has a function, and a pattern only if that is all that the function tests.
  if ('fn' in def) return pattern && ['format', format, valueShape(pattern)];
  if (format === 'url')
    return protocol || hostname ? ['url', valueShape(protocol ?? /^/), valueShape(hostname ?? /^/)] : ['url'];
  // zod checks these by code, and their patterns say less or more than that does.
  return !pattern || /^(ipv6|cidrv6|base64(url)?)$/.test(format)
    ? ['format', format]
    : ['format', format, valueShape(pattern)];
}
