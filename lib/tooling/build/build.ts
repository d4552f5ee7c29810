import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { buildBrowser } from './browser.js';
import { writeComposerPackage } from './composer-package.js';
import { writeDeclarations } from './declarations.js';
// @ts-expect-error It has no types.
import { formSchema } from './form-schema/form-schema.js';

/** What the build reads of package.json. */
interface Manifest {
  readonly version: string;
  readonly bin: { readonly xnode: string };
  readonly exports: Readonly<Record<string, string | { readonly types: string }>>;
}

/** Writes all of `dist`. It runs in the project's folder. */
export async function buildPackage(): Promise<void> {
  const { version, bin, exports }: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  await build({ mode: 'library', logLevel: 'warn' });
  chmodSync(bin.xnode, 0o755);
  writeDeclarations(Object.values(exports).flatMap((target) => (typeof target === 'string' ? [] : target.types)));
  writeFileSync('dist/form.schema.json', JSON.stringify(formSchema()));
  await buildBrowser('dist/browser', version);
  writeComposerPackage(version);
}
