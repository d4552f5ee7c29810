import { createRequire } from 'node:module';
import { likelySpelling } from '../../options/spelling.js';
import { type Command, exitCodes, type Terminal, UsageError } from './command.js';
import { readArguments } from './read-arguments.js';

export type Commands = Readonly<Record<string, () => Promise<Command>>>;

/** Each is imported when it is called, so that one command doesn't need the packages of another. */
export const commands: Commands = {
  compile: async () => (await import('./compile.js')).compile,
  contract: async () => (await import('./contract.js')).contract,
  call: async () => (await import('./call.js')).call,
};

const packageVersion = (): string => createRequire(import.meta.url)('../../../package.json').version;

/** zod is a peer dependency, which some package managers don't install. */
function loadFailure(error: Error): string {
  const [, missing] = /^Cannot find package '([^']+)'/.exec(error.message) ?? [];
  return missing ? `This command needs the package ${missing}. Install it first.` : error.message;
}

async function describeAll(known: Commands): Promise<string> {
  const summaries = Object.entries(known).map(
    async ([name, load]) => [name, await load().then(({ summary }) => summary, loadFailure)] as const,
  );
  return generalHelp(await Promise.all(summaries));
}

async function runCommand(name: string, command: Command, args: string[], terminal: Terminal): Promise<number> {
  try {
    const { wantsHelp, values, options } = readArguments(args, command);
    if (!wantsHelp) return await command.run(values, options, terminal);
    terminal.print(commandHelp(name, command));
    return exitCodes.done;
  } catch (error) {
    terminal.report(`xnode ${name}: ${error instanceof Error ? error.message : error}`);
    if (!(error instanceof UsageError)) return exitCodes.failed;
    terminal.report(`${usageOf(name, command)}\nRun "xnode ${name} --help" for more.`);
    return exitCodes.wrongUsage;
  }
}

/** Runs one command line, given without the word `xnode`, and gives its exit code. */
export async function run(args: readonly string[], terminal: Terminal, known: Commands = commands): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    terminal.report(await describeAll(known));
    return exitCodes.wrongUsage;
  }
  if (['--help', '-h', 'help'].includes(name)) {
    if (rest[0] && !rest[0].startsWith('-')) return run([rest[0], '--help'], terminal, known);
    terminal.print(await describeAll(known));
    return exitCodes.done;
  }
  if (['--version', '-v'].includes(name)) {
    terminal.print(packageVersion());
    return exitCodes.done;
  }
  const load = Object.hasOwn(known, name) ? known[name] : undefined;
  if (load) {
    const command = await load().catch(loadFailure);
    if (typeof command !== 'string') return runCommand(name, command, rest, terminal);
    terminal.report(`xnode ${name}: ${command}`);
    return exitCodes.failed;
  }

  const likely = likelySpelling(name, Object.keys(known));
  const advice = likely ? `Did you mean "${likely}"?` : 'Run "xnode --help" for the list.';
  terminal.report(`xnode: There is no command "${name}". ${advice}`);
  return exitCodes.wrongUsage;
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function usageOf(name: string, command: Command): string {
  return `Usage: xnode ${[name, ...command.arguments].join(' ')} [options]`;
}

/** What `xnode NAME --help` prints. */
function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options).map(([long, { short, value, help }]): [string, string] => [
    `${short ? `-${short},` : '   '} --${long}${value ? ` ${value}` : ''}`,
    help,
  ]);
  const table = columns([...options, ['-h, --help', 'Show this help']]);
  return [usageOf(name, command), command.summary, `Options:\n${table}`, command.details].join('\n\n');
}

/** What `xnode --help` prints. */
function generalHelp(summaries: readonly (readonly [name: string, summary: string])[]): string {
  return [
    'Usage: xnode COMMAND [arguments] [options]',
    `Commands:\n${columns(summaries)}`,
    'Run "xnode COMMAND --help" for the arguments and options of one, and "xnode --version" for the version.',
    'The exit code is 0 on success, 1 when the command fails, and 2 when the command line is wrong.',
  ].join('\n\n');
}
