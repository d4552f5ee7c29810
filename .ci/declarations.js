import { readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** `Uint8Array` takes a type argument only from TypeScript 5.7. These spellings mean the same there, and work before. */
const portableTypes = {
  'Uint8Array<ArrayBuffer>': "ReturnType<Uint8Array['slice']>",
  'Uint8Array<ArrayBufferLike>': 'Uint8Array',
};

/** These declaration files, and all that they import. */
function reachableFrom(entryFiles) {
  const reached = new Set(entryFiles.map((file) => join(file)));
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) reached.add(join(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return reached;
}

/** Removes the declarations in `folder` that no entry point reaches, and makes the others work in TypeScript 5.4. */
export function finishDeclarations(folder, entryFiles) {
  const reached = reachableFrom(entryFiles);
  for (const file of reached) {
    const text = readFileSync(file, 'utf8').replace(/Uint8Array<\w+>/g, (type) => portableTypes[type] ?? type);
    writeFileSync(file, text);
  }
  // In reverse order a folder comes after its files, and so is seen once it is empty.
  for (const name of readdirSync(folder, { recursive: true }).sort().reverse()) {
    const path = join(folder, name);
    if (name.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
    else if (!name.includes('.') && readdirSync(path).length === 0) rmdirSync(path);
  }
}
