import type { $ZodType } from 'zod/v4/core';
import { checkArguments, checkValue } from '../contract/check-arguments.js';
import {
  type ActionDefinition,
  type ArgumentsOutput,
  type Contract,
  type ExceptionCode,
  isForm,
  type ReturnInput,
} from '../contract/contract.js';
import { describeContract } from '../contract/describe-contract.js';
import { encodeFiles } from '../contract/restore-types.js';
import { isFile, isSchema, overwrites, schemasWithin, transforms } from '../contract/schemas.js';
import { shapesOf } from '../contract/write-shapes.js';
import { overwrittenHeader } from '../protocol/headers.js';
import { argumentsException, summarize } from '../protocol/issues.js';
import { findHandler, type HostedService } from './catalogue.js';
import { checkFormArguments, checkReceived, limitFiles } from './check-received.js';
import type { XContext } from './context.js';

/** Performs one action of a contract. */
export type Handler<Action extends ActionDefinition, User = unknown> = (
  values: ArgumentsOutput<Action>,
  context: XContext<User, ExceptionCode<Action>>,
) => ReturnInput<Action> | Promise<ReturnInput<Action>>;

/** A handler for each action of a contract. */
export type Handlers<Service extends Contract, User = unknown> = {
  readonly [Name in keyof Service['actions']]: Handler<Service['actions'][Name], User>;
};

export function hostContract<User>(contract: Contract, handlers: object): HostedService<User> {
  const service = describeContract(contract);
  return {
    ...service,
    actions: service.actions.map((action) => {
      const place = `The action ${action.name} of ${service.name} ${service.version}`;
      const handle = findHandler(handlers, action.name, place);
      const definition = contract.actions[action.name] as ActionDefinition;
      const { arguments: rules = {}, returns } = definition;
      const takesFiles = !isForm(rules) && (isSchema(rules) ? [rules] : Object.values(rules)).some(holdsFiles);
      const returnsFiles = returns && holdsFiles(returns);
      // The node sends the schema's output, which is what drops undeclared keys, and the client checks that again.
      if (returns && transforms(returns)) {
        throw new TypeError(`${place} transforms its return value, which would run twice. Do that in the handler.`);
      }
      const isOverwritten = returns && overwrites(returns);
      return {
        ...action,
        shapes: () => shapesOf(definition, false),
        async perform(received, context) {
          const given = new Map([...received].map(([name, { value }]) => [name, value]));
          if (takesFiles) limitFiles(given.values());
          const input = await (isForm(rules)
            ? checkFormArguments(rules, given)
            : checkArguments(rules, given, checkReceived));
          if (input.issues.length > 0) throw argumentsException(input.issues, 'action');
          const result = await handle(input.value, context);
          const { value, issues } = returns ? await checkValue(returns, result) : { value: result, issues: [] };
          if (issues.length > 0) {
            throw new TypeError(`${place} returned a value that its contract doesn't allow. ${summarize(issues)}`, {
              cause: issues,
            });
          }
          if (isOverwritten) context.responseHeaders.set(overwrittenHeader, '1');
          const type = value === null || value === undefined ? 0 : action.returnType;
          return { type, value: returnsFiles ? await encodeFiles(value) : value };
        },
      };
    }),
  };
}

const holdsFiles = (schema: $ZodType): boolean => schemasWithin(schema).some(isFile);
