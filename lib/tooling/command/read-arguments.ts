import { parseArgs } from 'node:util';
import { likelySpelling } from '../../options/spelling.js';
import { type Command, type CommandOptions, type OptionValues, UsageError } from './command.js';

export interface CommandLine {
  readonly wantsHelp: boolean;
  readonly values: string[];
  readonly options: OptionValues<CommandOptions>;
}

interface GivenOption {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string | undefined;
  readonly inlineValue?: boolean | undefined;
}

function checkOption({ name, rawName, value, inlineValue }: GivenOption, known: CommandOptions): void {
  const option = Object.hasOwn(known, name) ? known[name] : undefined;
  if (!option) {
    const likely = likelySpelling(name, Object.keys(known));
    throw new UsageError(`There is no option ${rawName}.${likely ? ` Did you mean --${likely}?` : ''}`);
  }
  const tookNextOption = !inlineValue && /^-./.test(value ?? '');
  if (option.value && (!value || tookNextOption)) {
    throw new UsageError(`The option ${rawName} needs a value: ${rawName} ${option.value}.`);
  }
  if (!option.value && value !== undefined) throw new UsageError(`The option ${rawName} takes no value.`);
}

function checkCount(values: readonly string[], expected: readonly string[]): void {
  const missing = expected.filter((name) => !name.startsWith('['))[values.length];
  if (missing) throw new UsageError(`The argument ${missing.replace('...', '')} is missing.`);
  const takesMore = expected.some((name) => name.includes('...'));
  if (!takesMore && values.length > expected.length) {
    throw new UsageError(`"${values[expected.length]}" is one argument too many.`);
  }
}

/** Reads what follows the command's name. Throws a `UsageError` for whatever the command doesn't take. */
export function readArguments(args: readonly string[], command: Command): CommandLine {
  const declared = Object.entries(command.options).map(([name, { value, short, multiple = false }]) => [
    name,
    { type: value ? 'string' : 'boolean', multiple, ...(short && { short }) },
  ]);
  // The strict mode's messages suggest no spelling, and it lets a repeated option replace the first in silence.
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: { ...Object.fromEntries(declared), help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  });
  const line = { wantsHelp: 'help' in values, values: positionals, options: values as CommandLine['options'] };
  if (line.wantsHelp) return line;

  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    checkOption(token, command.options);
    if (seen.has(token.name) && !command.options[token.name]?.multiple) {
      throw new UsageError(`The option ${token.rawName} may be given only once.`);
    }
    seen.add(token.name);
  }
  checkCount(positionals, command.arguments);
  return line;
}
