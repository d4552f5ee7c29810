import type { $InferObjectInput, $InferObjectOutput, $ZodType, input, output } from 'zod/v4/core';
import type { Form } from '../forms/engine/form.js';
import { isName } from '../protocol/description.js';
import { invalidArgument, missingArguments, XException } from '../protocol/exception.js';
import { isVersion } from '../protocol/versions.js';
import { argumentParts, isBeyondJson, isSchema, schemasWithin, schemaType, wrappedBy } from './schemas.js';

/** One action of a service. */
export interface ActionDefinition {
  /** A zod schema for each argument, one `z.object` for them all, or a form from `createForm`. */
  readonly arguments?: Readonly<Record<string, $ZodType>> | $ZodType<unknown, object | undefined> | Form<unknown>;
  /** Left out, the action returns `null`. */
  readonly returns?: $ZodType;
  /** The message for each code that the action may throw. */
  readonly exceptions?: Readonly<Record<number, string>>;
  /** Says that running it twice does no harm, so clients retry it. */
  readonly idempotent?: boolean;
}

/** One version of a service. `defineService` makes one. */
export interface Contract {
  readonly name: string;
  /** Two numbers, such as `1.0`. */
  readonly version: string;
  /** More for the `info` mode to tell, such as a `description`. */
  readonly info?: Readonly<Record<string, string>>;
  readonly actions: Readonly<Record<string, ActionDefinition>>;
}

type NoKeys = Record<never, never>;
type Values = Readonly<Record<string, unknown>>;

/** What a caller passes to an action. For a form, that is its data before any filter, so only the names are typed. */
export type ArgumentsInput<Action extends ActionDefinition> = 'arguments' extends keyof Action
  ? Action['arguments'] extends Readonly<Record<string, $ZodType>>
    ? $InferObjectInput<Action['arguments'], NoKeys>
    : Action['arguments'] extends $ZodType
      ? NonNullable<input<Action['arguments']>>
      : Action['arguments'] extends Form<unknown, infer Data>
        ? { readonly [Name in keyof Data]?: unknown }
        : Values
  : Record<string, never>;

/** What a handler gets, after defaults, transforms and filters. */
export type ArgumentsOutput<Action extends ActionDefinition> = 'arguments' extends keyof Action
  ? Action['arguments'] extends Readonly<Record<string, $ZodType>>
    ? $InferObjectOutput<Action['arguments'], NoKeys>
    : Action['arguments'] extends $ZodType
      ? output<Action['arguments']>
      : Action['arguments'] extends Form<infer FormValues>
        ? FormValues
        : Values
  : Record<string, never>;

/** What a handler returns. */
export type ReturnInput<Action extends ActionDefinition> = 'returns' extends keyof Action
  ? input<Action['returns']>
  : // biome-ignore lint/suspicious/noConfusingVoidType: a handler with no return statement has this type
    null | void;

/** What a caller gets. */
export type ReturnOutput<Action extends ActionDefinition> = 'returns' extends keyof Action
  ? output<Action['returns']>
  : null;

/** The codes that an action declares. */
export type ExceptionCode<Action extends ActionDefinition> = 'exceptions' extends keyof Action
  ? NumericKey<keyof NonNullable<Action['exceptions']>>
  : never;

// A negative code can only be written as a string key.
type NumericKey<Key> = Key extends number ? Key : Key extends `${infer Code extends number}` ? Code : never;

/** Recent versions of zod give a schema a `validateAsync` too. */
export const isForm = (value: ActionDefinition['arguments']): value is Form<unknown> =>
  typeof (value as Partial<Form<unknown>> | undefined)?.validateAsync === 'function' && !isSchema(value);

const isUntyped = (schema: $ZodType): boolean => !wrappedBy(schema) && schemaType(schema) === undefined;

/**
 * Describes one version of a service, for `createClient` and `node.register`. A mistake in it throws a `TypeError`.
 *
 * @example
 * ```ts
 * import { defineService } from 'xnode-sdk/contract';
 * import * as z from 'zod/mini';
 *
 * export const shop = defineService({
 *   name: 'shop',
 *   version: '1.0',
 *   actions: { price: { arguments: { sku: z.string() }, returns: z.number(), exceptions: { 11: 'Sold out' } } },
 * });
 * ```
 */
export function defineService<const Definition extends Contract>(definition: Definition): Definition {
  const { name, version, actions } = definition;
  function fail(problem: string): never {
    throw new TypeError(`In the service ${JSON.stringify(name)}, ${problem}.`);
  }
  const checkSchema = (schema: unknown, place: string): void => {
    if (!isSchema(schema)) fail(`${place} is not a zod 4 schema`);
    const culprit = schemasWithin(schema).find(schemaType(schema) === undefined ? isUntyped : isBeyondJson);
    if (culprit) fail(`${place} has no XHTTP type, because of its ${culprit._zod.def.type} schema`);
  };

  if (!isName(name) || name.includes(';')) fail("the name is one that a header can't carry");
  if (!isVersion(version)) fail("the version must be two numbers, such as '1.0'");
  for (const [action, { arguments: rules, returns, exceptions = {}, idempotent, ...rest }] of Object.entries(actions)) {
    if (!isName(action)) fail(`the action ${JSON.stringify(action)} has a name that a header can't carry`);
    // The compiler lets a misspelt key pass, and the action would then seem to take or return nothing.
    for (const key in rest) fail(`the action ${action} has an unknown key, ${key}`);
    if (rules && !isForm(rules)) {
      const { shape } = argumentParts(rules);
      if (!shape) fail(`the arguments of ${action} must be a z.object, or a schema for each argument`);
      for (const [argument, schema] of Object.entries(shape)) {
        checkSchema(schema, `the argument ${argument} of ${action}`);
      }
    }
    if (returns) checkSchema(returns, `the return value of ${action}`);
    if (!Object.keys(exceptions).every((code) => /^-?\d{1,15}$/.test(code))) {
      fail(`a code of ${action} is not an integer`);
    }
  }
  return definition;
}

/** An exception that an action declares. */
export type DeclaredException<Code extends number> = XException & { readonly kind: 'action'; readonly code: Code };

/**
 * Whether an error is one of the exceptions that an action declares, or with `code`, that very one.
 * A timeout or a refused argument never is, even when the protocol's code for it is the same.
 *
 * @example
 * ```ts
 * import { isException, XException } from 'xnode-sdk/contract';
 *
 * const price = { exceptions: { 11: 'Sold out' } };
 * isException(new XException('Sold out', 11), price, 11); // => true
 * ```
 */
export function isException<
  Action extends ActionDefinition,
  Code extends ExceptionCode<Action> = ExceptionCode<Action>,
>(error: unknown, action: Action, code?: Code): error is DeclaredException<Code> {
  return (
    error instanceof XException &&
    error.kind === 'action' &&
    !(error.issues.length > 0 && (error.code === missingArguments || error.code === invalidArgument)) &&
    Object.hasOwn(action.exceptions ?? {}, error.code) &&
    (code === undefined || error.code === code)
  );
}
