import type { Command } from './command.js';

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

export function usageOf(name: string, command: Command): string {
  return `Usage: xnode ${[name, ...command.arguments].join(' ')} [options]`;
}

/** What `xnode NAME --help` prints. */
export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options).map(([long, { short, value, help }]): [string, string] => [
    `${short ? `-${short},` : '   '} --${long}${value ? ` ${value}` : ''}`,
    help,
  ]);
  const table = columns([...options, ['-h, --help', 'Show this help']]);
  return [usageOf(name, command), command.summary, `Options:\n${table}`, command.details].join('\n\n');
}

/** What `xnode --help` prints. */
export function generalHelp(summaries: readonly (readonly [name: string, summary: string])[]): string {
  return [
    'Usage: xnode COMMAND [arguments] [options]',
    `Commands:\n${columns(summaries)}`,
    'Run "xnode COMMAND --help" for the arguments and options of one, and "xnode --version" for the version.',
    'The exit code is 0 on success, 1 when the command fails, and 2 when the command line is wrong.',
  ].join('\n\n');
}
