import type { XCallOptions } from '../../client/options.js';
import { XException } from '../../protocol/exception.js';
import { toHeaderText } from '../../protocol/headers.js';
import { isRange } from '../../protocol/versions.js';
import { exitCodes, type OptionValues, type Terminal, UsageError } from './command.js';

/** The options of every command that talks to a node. */
export const nodeOptions = {
  header: { short: 'H', value: 'LINE', multiple: true, help: 'Send a header, such as "Authorization: Bearer …"' },
  range: { value: 'RANGE', help: 'Use the highest version within 1.2, "1.*" or "*.*" (the default)' },
  timeout: { value: 'SECONDS', help: 'Wait this long for each reply (10 by default)' },
  dialect: { value: 'NAME', help: 'Send standard headers (the default), or x-prefixed ones' },
} as const;

/** The exit code for a node that gave no answer to work with, so that a script can tell that from a "no". */
export const noAnswer = 3;

/** Which service a command line asks for, and how to reach it. */
export interface Target {
  name: string;
  range: string;
  options: XCallOptions;
}

export function readTarget(url: string, service: string, given: OptionValues<typeof nodeOptions>): Target {
  if (!/^https?:\/\//i.test(url)) throw new UsageError('URL must start with http:// or https://.');
  const [name = '', ownRange] = service.split(';');
  const { range = ownRange ?? '*.*', timeout = '10', dialect = 'standard', header = [] } = given;
  if (!isRange(range)) throw new UsageError(`"${range}" is not a range of versions. Write 1.2, "1.*" or "*.*".`);
  if (!(Number(timeout) >= 0.001)) throw new UsageError('--timeout takes a number of seconds above 0.');
  if (dialect !== 'standard' && dialect !== 'x-prefixed') throw new UsageError('--dialect is standard or x-prefixed.');
  return { name, range, options: { headers: readHeaders(header), timeout: Number(timeout) * 1000, dialect } };
}

function readHeaders(lines: readonly string[]): Headers {
  const headers = new Headers();
  for (const line of lines) {
    const [, name = '', value = ''] = /^([^:]+):(.*)$/.exec(line) ?? [];
    try {
      headers.append(name, toHeaderText(value));
    } catch {
      // The line itself is not shown, since it may hold a secret.
      throw new UsageError('Write each header on one line, as -H "Name: value".');
    }
  }
  return headers;
}

/** A node's text with its control characters spelled out, so that it can't steer the terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);

/**
 * Reports a failed call, and gives its exit code. `refused` is the code for an exception from the node.
 * `dialect` is left out once the node has shown that it understands it.
 */
export function reportFailure(error: unknown, { dialect }: XCallOptions, terminal: Terminal, refused: number): number {
  if (!(error instanceof XException)) throw error;
  if (error.kind === 'request' && error.issues.length > 0) throw new UsageError(printable(error.message));
  if (error.kind === 'action') {
    const issues = error.issues.map(({ name, message }) => `\n  ${name ? `${name}: ` : ''}${message}`);
    terminal.report(printable(`Exception ${error.code}: ${error.message}${issues.join('')}`));
    return refused;
  }
  // Outside a browser CORS plays no part, and the system's own reason says more.
  const reason = error.kind === 'network' && Object(Object(error.cause).cause);
  const detail = reason && (reason.code ?? reason.message);
  terminal.report(printable(detail ? error.message.replace(/, or refuses.*|\.$/, ` (${detail}).`) : error.message));
  // A node that finds none of the headers that it knows fails, or says that they are missing.
  if (dialect && ([400, 450, 451, 452, 500, 551].includes(error.status ?? 0) || error.kind === 'reply')) {
    terminal.report(
      dialect === 'x-prefixed'
        ? 'If the node takes headers with no X- before their names, leave out --dialect.'
        : 'If the node is an old one that takes X-Service and the like, add --dialect x-prefixed.',
    );
  }
  return error.kind === 'request' ? exitCodes.wrongUsage : noAnswer;
}
