import { readFile } from 'node:fs/promises';
import { decodeText } from './decode-text.js';
import { parseJson } from './parse-json.js';

const reasons: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder. Name the spec files in it.',
  EACCES: 'The file may not be read. Check its permissions.',
};

/** The content of a JSON file, however an editor or a shell has saved it. Its errors leave naming the file to the caller. */
export async function readSpecFile(file: string): Promise<unknown> {
  const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    throw new Error(reasons[cause.code ?? ''] ?? cause.message, { cause });
  });
  return parseJson(decodeText(bytes));
}
