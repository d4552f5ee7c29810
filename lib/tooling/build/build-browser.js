// Builds dist/browser: forms.js and its chunks, which a page loads with no bundler and no import map.
//
// A page makes two round trips. The first fetches forms.js, which only finds the specs and knows where each rule is.
// The second fetches all else at once.
//
// forms.js is built apart from the chunks. A chunk that imported it would run it a second time on a page that loads it
// as `forms.js?v=2`.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'vite';
import { groups } from './browser-chunks.js';

const root = join(import.meta.dirname, '../../..');
const lib = join(root, 'lib');
const chunkPrefix = '\0chunk:';

/** `import(path).then((module) => … module.name`, which is how forms.js takes one thing from a module. */
const lazyImport = /\bimport\('([^']+)'\)(\s*\.then\(\s*\(module\) =>[^;]*?\bmodule\.)(\w+)/g;

const groupOf = (file) => Object.keys(groups).find((name) => groups[name].some((path) => join(lib, path) === file));
const chunkOf = (file) => groupOf(file) ?? basename(file, '.ts');

const sourceOf = (importer, path) => join(dirname(importer), path.replace(/\.js$/, '.ts'));

/** What forms.js takes from each chunk. It asks by position, since a minifier can't shorten a name that two builds share. */
function findWanted() {
  const wanted = new Map();
  const sources = readdirSync(lib, { recursive: true }).filter((path) => /^(forms.load|dom.script).*\.ts$/.test(path));
  for (const importer of sources.sort().map((path) => join(lib, path))) {
    for (const [, path, , name] of readFileSync(importer, 'utf8').matchAll(lazyImport)) {
      const file = sourceOf(importer, path);
      wanted.set(chunkOf(file), [...(wanted.get(chunkOf(file)) ?? []), { file, name }]);
    }
  }
  return wanted;
}

/** Turns each `import()` of forms.js into a call of `$chunk`. */
const importsFromChunks = (wanted) => ({
  name: 'imports-from-chunks',
  enforce: 'pre',
  transform: (code, importer) =>
    code.replace(lazyImport, (_, path, between, name) => {
      const file = sourceOf(importer, path);
      const index = wanted.get(chunkOf(file)).findIndex((each) => each.file === file && each.name === name);
      return `$chunk('${chunkOf(file)}')${between}_${index}`;
    }),
});

/** Gives each chunk an entry module, which exports what forms.js takes from it. */
const chunkEntries = (wanted) => ({
  name: 'chunk-entries',
  enforce: 'pre',
  resolveId: (source) => (source.startsWith(chunkPrefix) ? source : undefined),
  load(id) {
    if (!id.startsWith(chunkPrefix)) return undefined;
    const toExport = ({ file, name }, index) => `export { ${name} as _${index} } from ${JSON.stringify(file)};`;
    return wanted.get(id.slice(chunkPrefix.length)).map(toExport).join('\n');
  },
});

async function bundle(input, plugin, codeSplitting) {
  const [{ output }] = await build({
    configFile: false,
    root,
    logLevel: 'warn',
    plugins: [plugin],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: input, formats: ['es'] },
      rolldownOptions: {
        input,
        checks: { bundlerTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: '[name].js',
          minify: true,
          comments: { annotation: false, jsdoc: false },
          codeSplitting,
        },
      },
    },
  });
  return output;
}

async function buildEntry(wanted) {
  const [entry, ...others] = await bundle({ forms: join(lib, 'dom/script/forms.ts') }, importsFromChunks(wanted));
  if (others.length > 0) {
    const names = others.map(({ name }) => name).join(', ');
    throw new Error(`forms.js must import ${names} as import(path).then((module) => module.name).`);
  }
  return entry;
}

function buildChunks(wanted) {
  const input = Object.fromEntries([...wanted.keys()].map((name) => [name, chunkPrefix + name]));
  const joined = Object.keys(groups).map((name, index, all) => ({
    name,
    priority: all.length - index,
    test: (id) => id === chunkPrefix + name || groupOf(join(id)) === name,
  }));
  return bundle(input, chunkEntries(wanted), { groups: joined });
}

/** The source of `$chunk`. It asks for a chunk's imports at once, which a browser would find a trip later. */
function chunkFetcher(chunks, folder) {
  const nameOf = (fileName) => basename(fileName, '.js');
  const importsOf = new Map(
    chunks.map(({ fileName, imports }) => [nameOf(fileName), imports.map(nameOf).filter((name) => name !== 'core')]),
  );
  const needs = [...importsOf].filter(([, names]) => names.length > 0);
  return `const $needs = ${JSON.stringify(Object.fromEntries(needs))};
async function $chunk(name) {
  const names = new Set([name, 'core']);
  for (const each of names) $needs[each]?.forEach((next) => names.add(next));
  return (await Promise.all([...names].map((name) => import(\`./${folder}/\${name}.js\`))))[0];
}`;
}

/** Writes the files into `folder`, and gives the modules in each, by its path there. */
export async function buildBrowser(folder) {
  const wanted = findWanted();
  const entry = await buildEntry(wanted);
  const chunks = await buildChunks(wanted);

  // One hash for the folder keeps versions apart in caches, and keeps forms.js free of a hash for each chunk.
  const hash = createHash('sha256');
  for (const { fileName, code } of chunks) hash.update(fileName).update(code);
  const chunkFolder = `chunks-${hash.digest('hex').slice(0, 8)}`;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, chunkFolder), { recursive: true });
  writeFileSync(join(folder, 'forms.js'), `${chunkFetcher(chunks, chunkFolder)}\n${entry.code}`);
  for (const { fileName, code } of chunks) writeFileSync(join(folder, chunkFolder, fileName), code);
  return new Map([
    ['forms.js', entry.modules],
    ...chunks.map(({ fileName, modules }) => [`${chunkFolder}/${fileName}`, modules]),
  ]);
}
