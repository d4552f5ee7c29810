import { checkArguments } from '../contract/check-arguments.js';
import { type Checked, checkValue } from '../contract/check-value.js';
import {
  type ActionDefinition,
  type ArgumentsOutput,
  type Contract,
  type ExceptionCode,
  isForm,
  type ReturnInput,
} from '../contract/contract.js';
import { describeContract } from '../contract/describe-contract.js';
import { schemasWithin } from '../contract/schema-type.js';
import { argumentsException, summarize } from '../protocol/issues.js';
import { checkReceived } from './check-received.js';
import type { XContext } from './context.js';
import { checkFormArguments } from './form-arguments.js';
import { findHandler, type HostedService } from './hosted.js';
import type { Received } from './read-arguments.js';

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
      const { returns } = definition;
      // The node sends the schema's output, which is what drops undeclared keys, and the client checks that again.
      if (
        returns &&
        schemasWithin(returns).some(({ _zod }) => _zod.def.type === 'transform' || 'transform' in _zod.def)
      ) {
        throw new TypeError(`${place} transforms its return value, which would run twice. Do that in the handler.`);
      }
      return {
        ...action,
        async perform(received, context) {
          const input = await checkInput(definition, received);
          if (input.issues.length > 0) throw argumentsException(input.issues, 'action');
          const result = await handle(input.value, context);
          const { value, issues } = returns ? await checkValue(returns, result) : { value: result, issues: [] };
          if (issues.length > 0) {
            throw new TypeError(`${place} returned a value that its contract doesn't allow. ${summarize(issues)}`, {
              cause: issues,
            });
          }
          return { type: value === null || value === undefined ? 0 : action.returnType, value };
        },
      };
    }),
  };
}

function checkInput({ arguments: rules = {} }: ActionDefinition, received: Received): Promise<Checked> {
  const given = new Map([...received].map(([name, { value }]) => [name, value]));
  return isForm(rules) ? checkFormArguments(rules, given) : checkArguments(rules, given, checkReceived);
}
