import type { Command } from './command.js';

export type Commands = Readonly<Record<string, () => Promise<Command>>>;

/** Each is imported when it is called, so that one command doesn't need the packages of another. */
export const commands: Commands = {
  compile: async () => (await import('./compile.js')).compile,
  contract: async () => (await import('./contract.js')).contract,
  call: async () => (await import('./call.js')).call,
};
