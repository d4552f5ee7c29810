import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { banner } from '../compile/module-text.js';

/** What a file holds now, or `undefined` if there is none. Git may have changed its line ends. */
async function currentText(file: string): Promise<string | undefined> {
  try {
    return (await readFile(file, 'utf8')).replaceAll('\r\n', '\n');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Error(`${file} can't be read or replaced: ${(error as Error).message}`, { cause: error });
  }
}

export async function isUpToDate(file: string, text: string): Promise<boolean> {
  return (await currentText(file)) === text;
}

/** Writes a compiled file, unless it is the same already, which would wake watchers. It replaces no file of the user's. */
export async function writeOutput(file: string, text: string): Promise<void> {
  const current = await currentText(file);
  if (current === text) return;
  if (current && !current.includes(banner)) {
    throw new Error(`${file} is there already, and xnode-sdk didn't write it. Move or delete it first.`);
  }
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, text);
}

/** Where TypeScript looks for the types of an imported JSON file, with `allowArbitraryExtensions`. */
export function jsonDeclarationsFile(specFile: string): string {
  return `${specFile.replace(/\.json$/i, '')}.d.json.ts`;
}
