import { readFile } from 'node:fs/promises';
import { parseJson } from './parse-json.js';

/** JSON starts with an ASCII character, so without a byte-order mark the zero bytes still give the encoding away. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'UTF-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  return 'UTF-8';
}

/** A JSON file's text, without its byte-order mark. Windows PowerShell writes UTF-16 for `php export.php > file`. */
function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'UTF-32') throw new SyntaxError('The file is UTF-32, or is not text. Save it as UTF-8.');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    // A code page can't be told from its bytes, and a wrong guess would change labels and allowed values.
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    const line = readable.split(/\r\n?|\n/).length;
    throw new SyntaxError(`Line ${line} is not valid ${encoding}. Save the file as UTF-8.`, { cause });
  }
}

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
