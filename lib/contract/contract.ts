import type { $InferObjectInput, $InferObjectOutput, $ZodType, input, output } from 'zod/v4/core';
import type { Form } from '../forms/engine/form.js';
import { isSchema } from './schema-type.js';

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
