import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** `Uint8Array` takes a type argument only from TypeScript 5.7. These spellings mean the same there, and work before. */
const portableTypes: Record<string, string> = {
  'Uint8Array<ArrayBuffer>': "ReturnType<Uint8Array['slice']>",
  'Uint8Array<ArrayBufferLike>': 'Uint8Array',
};

/** These declaration files, and all that they import. */
function reachableFrom(entryFiles: readonly string[]): Set<string> {
  const reached = new Set(entryFiles.map((file) => join(file)));
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.')) reached.add(join(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return reached;
}

/** Writes the declarations that `entryFiles` reach into `dist`, in a form that works in TypeScript 5.4. */
export function writeDeclarations(entryFiles: readonly string[]): void {
  // `npm run typecheck` does the checking, which takes longer than all the rest.
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'lib/tooling/build/tsconfig.declarations.json'];
  execFileSync(process.execPath, tsc, { stdio: 'inherit' });
  // A compiled module has declarations of its own. Editors must not offer what it imports, which is not for programs.
  writeFileSync('dist/tooling/compiled/v1.d.ts', '// Only for the modules that xnode compiles.\nexport {};\n');

  const reached = reachableFrom(entryFiles);
  for (const file of reached) {
    const text = readFileSync(file, 'utf8').replace(/Uint8Array<\w+>/g, (type) => portableTypes[type] ?? type);
    writeFileSync(file, text);
  }
  // In reverse order a folder comes after its files, and so is seen once it is empty.
  for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' }).sort().reverse()) {
    const path = join('dist', name);
    if (name.endsWith('.d.ts') && !reached.has(path)) rmSync(path);
    else if (!name.includes('.') && readdirSync(path).length === 0) rmdirSync(path);
  }
}
