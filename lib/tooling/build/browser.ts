// Builds dist/browser: forms.js and its chunks, which a page loads with no bundler and no import map.
//
// forms.js holds all that a plain form needs. A chunk imports nothing, so that a page never waits for one file to learn
// of the next, and so that `forms.js?v=2` isn't run again as `forms.js`. What forms.js has already, a chunk takes from it
// through a global, export by export. All else it holds itself.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build, normalizePath, type Plugin, type Rolldown } from 'vite';
import * as lazy from '../../dom/script/lazy.js';
import { chunkExports, lazyChunks } from './tables.js';

type Export = readonly [file: string, name: string];

/** The exports of dom/script/lazy.ts that a chunk holds besides its rules, since whoever fetches it will want them. */
const companions: Readonly<Record<string, readonly (keyof typeof lazy)[]>> = {
  advice: ['showAdvice'],
  dates: ['keepBrowserDates', 'dateSelects'],
  rare: ['wrappedNames'],
  files: ['slowRules'],
};

/** What `loadForm` always has, and forms.js fetches only for an export that needs it: a module and an export, by chunk. */
const besideReader: Readonly<Record<string, Export>> = {
  advice: ['forms/spec/read-advice.ts', 'readWithAdvice'],
  rare: ['forms/spec/rare-steps.ts', 'rareSteps'],
};

const inLib = (file: string): string => normalizePath(resolve('lib', file));
const quote = (text: string): string => JSON.stringify(text);

const handOver = "globalThis[Symbol.for('xnode.forms')]";

/** The names of the files beside forms.js. The chunk `core` is inside it. */
export const chunkNames = (): string[] => [...new Set([...lazyChunks, ...Object.keys({ ...besideReader, ...lazy })])];

/** The source of a chunk's entry. */
function chunkEntry(chunk: string): string {
  const parts = [...(chunk in lazy ? [chunk] : []), ...(companions[chunk] ?? [])];
  const exports = [...chunkExports(chunk), ...parts.map((name): Export => ['dom/script/lazy.ts', name])];
  if (besideReader[chunk]) exports.push(besideReader[chunk]);
  return exports.map(([file, name]) => `export { ${name} } from ${quote(inLib(file))};`).join('');
}

/** Bundles an entry, given as source, into one minified module. */
async function bundle(source: string, define: object, plugins: Plugin[] = []): Promise<Rolldown.OutputChunk> {
  const entry: Plugin = {
    name: 'entry',
    enforce: 'pre',
    resolveId: (id) => (id === '\0entry' ? id : undefined),
    load: (id) => (id === '\0entry' ? source : undefined),
  };
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [entry, ...plugins],
    define: Object.fromEntries(Object.entries(define).map(([name, value]) => [name, quote(value)])),
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: 'entry', formats: ['es'] },
      rolldownOptions: {
        input: '\0entry',
        checks: { bundlerTimings: false },
        output: { minify: true, comments: { annotation: false, jsdoc: false } },
      },
    },
  })) as [Rolldown.RolldownOutput];
  return output[0];
}

/** forms.js, which hands the chunks those of `shared` that are `used`. It does so before any of them can run. */
function bundleEntry(define: object, shared: readonly Export[] = [], used = new Set<number>()) {
  const imports = shared.map(([file, name], index) =>
    used.has(index) ? `import { ${name} as s${index} } from ${quote(file)};` : '',
  );
  const source = `${imports.join('')}
    export * from ${quote(inLib('dom/script/forms.ts'))};
    ${handOver} ??= [${shared.map((_, index) => (used.has(index) ? `s${index}` : ''))}];`;
  return bundle(source, define);
}

/** Puts a stand-in before each module of forms.js. It has the `shared` exports from there, and the others from the source. */
function takeFromEntry(shared: readonly Export[]): Plugin {
  const prefix = '\0shared:';
  return {
    name: 'take-from-entry',
    enforce: 'pre',
    resolveId(source, importer = '') {
      if (source === '\0take') return source;
      // Packages are never shared, and a stand-in imports its source by an absolute path.
      const file = source.startsWith('.') && normalizePath(resolve(importer, '..', source.replace(/js$/, 'ts')));
      return shared.some(([each]) => each === file) ? `${prefix}${file}.js` : undefined;
    },
    load(id) {
      if (id === '\0take') return `export const take = (index) => ${handOver}[index];`;
      if (!id.startsWith(prefix)) return undefined;
      const source = id.slice(prefix.length, -'.js'.length);
      const taken = shared.flatMap(([file, name], index) =>
        file === source ? `export const ${name} = /* @__PURE__ */ take(${index});` : [],
      );
      return `import { take } from ${quote('\0take')}; export * from ${quote(source)}; ${taken.join('\n')}`;
    },
  };
}

/** Two copies of a function are the same, but two of a symbol or a WeakMap are not. */
function refuseCopiedState(files: ReadonlyMap<string, Rolldown.OutputChunk>): void {
  const state = /^(let |(const|var) \w+ = (\/\*.*?\*\/ )?(Symbol\(|new Weak))/m;
  const holders = new Map<string, string>();
  for (const [name, { modules }] of files) {
    for (const [id, { code }] of Object.entries(modules)) {
      if (!id.startsWith(inLib('')) || !state.test(code ?? '')) continue;
      const other = holders.get(id);
      if (other && (other === 'forms.js' || name === 'forms.js')) {
        throw new Error(`${relative('.', id)} keeps state, and both ${other} and ${name} would have a copy of it.`);
      }
      holders.set(id, other ?? name);
    }
  }
}

/** Writes forms.js and its folder of chunks into `folder`, and gives each file by its path there. */
export async function buildBrowser(folder: string, version: string): Promise<Map<string, Rolldown.OutputChunk>> {
  const draft = await bundleEntry({ XNODE_VERSION: version, XNODE_CHUNKS: '' });
  const shared = Object.entries(draft.modules).flatMap(([file, { renderedExports }]) =>
    file.startsWith('\0') ? [] : renderedExports.toSorted().map((name): Export => [file, name]),
  );

  const used = new Set<number>();
  const chunks = new Map<string, Rolldown.OutputChunk>();
  const hash = createHash('sha256');
  for (const name of chunkNames()) {
    const chunk = await bundle(chunkEntry(name), {}, [takeFromEntry(shared)]);
    for (const [index, [file, exported]] of shared.entries()) {
      if (chunk.modules[`\0shared:${file}.js`]?.renderedExports.includes(exported)) used.add(index);
    }
    chunks.set(name, chunk);
    hash.update(name).update(chunk.code);
  }

  // The hash lets a cache keep the chunks for good, and lets an open page find its own after an upgrade.
  const chunkFolder = `chunks-${hash.digest('hex').slice(0, 8)}`;
  const files = new Map([
    ['forms.js', await bundleEntry({ XNODE_VERSION: version, XNODE_CHUNKS: chunkFolder }, shared, used)],
    ...[...chunks].map(([name, chunk]) => [`${chunkFolder}/${name}.js`, chunk] as const),
  ]);
  refuseCopiedState(files);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, chunkFolder), { recursive: true });
  for (const [path, { code }] of files) writeFileSync(join(folder, path), code);
  return files;
}
