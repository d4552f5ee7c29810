import type { RuleDefinition } from '../rules/definition.js';
import { validatorDefinitions } from './definitions.generated.js';
import { toFactory } from './find-validator.js';
import { withServerMessages } from './server-messages.js';
import type { ValidatorTable } from './types.js';

/** Definitions as factories that a program can call. A rule's aliases share one. */
export function validatorFactories(definitions: Readonly<Record<string, RuleDefinition>>): ValidatorTable {
  const factories = new Map(Object.values(definitions).map((each) => [each, toFactory(withServerMessages(each))]));
  const entries = Object.entries(definitions).map(([name, definition]) => [name, factories.get(definition)]);
  return Object.fromEntries(entries);
}

/** Every validator by its Laminas name. It is marked pure so that bundlers drop it where it goes unused. */
export const allValidators: ValidatorTable = /* @__PURE__ */ validatorFactories(validatorDefinitions);
