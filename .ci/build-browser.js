// Builds dist/browser: forms.js and its chunks, which a page loads with no bundler and no import map.
//
// A page makes two round trips. The first fetches forms.js, which only finds the specs and knows where each rule is.
// The second fetches all else at once.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { chunkGroups } from './browser-chunks.js';

const root = join(import.meta.dirname, '..');
const entry = join(root, 'lib/dom/script/forms.ts');
const ownCopy = '?in-entry';

/**
 * Gives forms.js its own copy of the few modules that it shares with chunks. A chunk that imported forms.js would run it
 * a second time on a page that loads it as `forms.js?v=2`.
 */
const selfContainedEntry = {
  name: 'self-contained-entry',
  enforce: 'pre',
  async resolveId(source, importer, options) {
    const isInEntry = importer && (join(importer) === entry || importer.endsWith(ownCopy));
    if (!isInEntry || options.kind === 'dynamic-import') return undefined;
    const resolved = await this.resolve(source, importer.replace(ownCopy, ''), options);
    return { ...resolved, id: resolved.id + ownCopy };
  },
};

/** A chunk's static imports, and theirs. */
function dependenciesOf(fileName, chunks) {
  const reached = new Set(chunks.get(fileName).imports);
  for (const each of reached) for (const next of chunks.get(each).imports) reached.add(next);
  return [...reached];
}

/** Makes each `import()` of forms.js ask for the chunk's dependencies too, which a browser would find a trip later. */
function entryText(code, chunks, folder) {
  const dynamicImport = /\bimport\((["'`])\.\/([\w.-]+)\.js\1\)/g;
  const neededBy = (name) => dependenciesOf(`${name}.js`, chunks).map((fileName) => fileName.replace(/\.js$/, ''));
  const always = ['core', ...neededBy('core')];
  const needs = [...code.matchAll(dynamicImport)]
    .map(([, , name]) => [name, neededBy(name).filter((each) => !always.includes(each))])
    .filter(([, others]) => others.length > 0);
  const fetchChunk = `
const $needs = ${JSON.stringify(Object.fromEntries(needs))};
async function $chunk(name) {
  const names = [name, ...${JSON.stringify(always)}, ...($needs[name] ?? [])];
  return (await Promise.all(names.map((name) => import(\`./${folder}/\${name}.js\`))))[0];
}`;
  return `${fetchChunk.trim()}\n${code.replace(dynamicImport, '$chunk("$2")')}`;
}

/** Writes the files into `folder`, and gives the modules in each, by its path there. */
export async function buildBrowser(folder = join(root, 'dist/browser')) {
  const { output } = await build({
    configFile: false,
    root,
    logLevel: 'warn',
    plugins: [selfContainedEntry],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        checks: { bundlerTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: 'forms.js',
          chunkFileNames: '[name].js',
          minify: true,
          comments: { annotation: false, jsdoc: false },
          codeSplitting: { groups: chunkGroups },
        },
      },
    },
  }).then(([result]) => result);

  const chunks = new Map(output.filter(({ isEntry }) => !isEntry).map((chunk) => [chunk.fileName, chunk]));
  const main = output.find(({ isEntry }) => isEntry);
  if (main.imports.length > 0 || [...chunks.values()].some(({ imports }) => imports.includes('forms.js'))) {
    throw new Error(`forms.js must be self-contained, but it imports ${main.imports}, or a chunk imports it.`);
  }

  // One hash for the folder keeps versions apart in caches, and keeps forms.js free of a hash for each chunk.
  const hash = createHash('sha256');
  for (const { fileName, code } of chunks.values()) hash.update(fileName).update(code);
  const chunkFolder = `chunks-${hash.digest('hex').slice(0, 8)}`;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, chunkFolder), { recursive: true });
  writeFileSync(join(folder, 'forms.js'), entryText(main.code, chunks, chunkFolder));
  for (const { fileName, code } of chunks.values()) writeFileSync(join(folder, chunkFolder, fileName), code);
  return new Map(
    output.map(({ isEntry, fileName, modules }) => [isEntry ? fileName : `${chunkFolder}/${fileName}`, modules]),
  );
}
