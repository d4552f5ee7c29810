/** One `--option` of a command. */
export interface CommandOption {
  /** One line for `--help`. */
  readonly help: string;
  /** What `--help` calls the option's value, such as `FILE`. An option without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** It may be given several times, and its value is then a list. */
  readonly multiple?: boolean;
}

export type CommandOptions = Readonly<Record<string, CommandOption>>;

/** The options that were given, by their long names. */
export type OptionValues<Options extends CommandOptions> = {
  readonly [Name in keyof Options]?: Options[Name] extends { value: string }
    ? Options[Name] extends { multiple: true }
      ? string[]
      : string
    : boolean;
};

/** Where a command writes. Each call writes whole lines. */
export interface Terminal {
  /** The result, on standard output. */
  print(text: string): void;
  /** Warnings and errors, on standard error. */
  report(text: string): void;
}

export const exitCodes = { done: 0, failed: 1, wrongUsage: 2 } as const;

/** One subcommand of `xnode`. */
export interface Command<Options extends CommandOptions = CommandOptions> {
  /** One line for `xnode --help`. */
  readonly summary: string;
  /** The arguments, which are counted before `run` is called: `URL` is one, `FILE...` one or more, `[X...]` any number. */
  readonly arguments: readonly string[];
  readonly options: Options;
  /** The end of the command's `--help`: examples, and what its exit codes mean. */
  readonly details: string;
  /** Gives the exit code. An error that it throws is reported by its message, and gives `exitCodes.failed`. */
  run(values: string[], options: OptionValues<Options>, terminal: Terminal): Promise<number>;
}

/** A mistake in the command line itself. It is reported with the usage, and gives `exitCodes.wrongUsage`. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly kind = 'wrong-usage';
}

/** Types `run`'s options from those that the command declares. */
export function defineCommand<const Options extends CommandOptions>(command: Command<Options>): Command {
  return command as Command;
}
