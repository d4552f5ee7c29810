import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');

/** Every import in a folder's TypeScript files, those of types and `import()` too. */
function importsIn(folder: string) {
  const files = readdirSync(join(root, folder), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((name) => {
    const file = join(folder, name);
    const text = readFileSync(join(root, file), 'utf8');
    return ts.preProcessFile(text).importedFiles.map(({ fileName: specifier, pos }) => ({
      file,
      isType: /^(import|export) type [^;]*$/.test(
        text
          .slice(0, pos)
          .split(/^(?=import |export )/m)
          .at(-1),
      ),
      specifier,
      target: specifier.startsWith('.') ? join(dirname(file), specifier.replace(/js$/, 'ts')).split(sep) : undefined,
    }));
  });
}

const packageOf = (specifier: string) =>
  specifier.startsWith('node:') ? 'Node' : /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** The circles among `[from, to]` pairs, each as the names along it. */
function circlesAmong(pairs: [string, string][]) {
  const targets = new Map<string, Set<string>>();
  for (const [from, to] of pairs) targets.set(from, (targets.get(from) ?? new Set()).add(to));
  const circles = [];
  const seen = new Set();
  function walk(name, trail) {
    if (trail.includes(name)) circles.push([...trail.slice(trail.indexOf(name)), name].join(' → '));
    if (seen.has(name)) return;
    seen.add(name);
    for (const target of targets.get(name) ?? []) walk(target, [...trail, name]);
  }
  for (const name of targets.keys()) walk(name, []);
  return circles;
}

// The table in lib/README.md is the rule, so that the page can't drift from the code.
const [layout] = readFileSync(join(root, 'lib/README.md'), 'utf8').split('\n## ');
const rows = [...layout.matchAll(/^\| \[?`([\w-]+)`.*\| ([^|]*) \| ([^|]*) \|$/gm)].map(
  ([, part, parts, packages]) => ({ part, parts: parts.split(', '), packages: packages.split(', ') }),
);

test('the table has a row for each folder of lib', () => {
  const folders = readdirSync(join(root, 'lib')).filter((name) => !name.endsWith('.md'));
  expect(rows.map(({ part }) => part).sort()).toEqual(folders.sort());
});

// lib/laminas is PHP.
test.each(rows.filter(({ part }) => part !== 'laminas'))(
  '$part imports only what its row allows',
  ({ part, parts, packages }) => {
    const imports = importsIn(`lib/${part}`);
    const isAllowed = ({ isType, specifier, target }) =>
      target
        ? target[1] === part || parts.includes(target[1]) || (isType && parts.includes(`${target[1]} (types)`))
        : packages.includes(packageOf(specifier)) ||
          (isType &&
            Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).some((name) =>
              specifier.startsWith(name),
            ));
    if (parts[0] !== 'none') expect(imports.length).toBeGreaterThan(0);
    expect(imports.filter((item) => !isAllowed(item))).toEqual([]);
  },
);

test('each row names only rows above it, so imports go one way', () => {
  for (const [index, { parts }] of rows.entries()) {
    const above = ['none', ...rows.slice(0, index).map(({ part }) => part)];
    expect(above).toEqual(expect.arrayContaining(parts.map((name) => name.replace(' (types)', ''))));
  }
});

test('circles are found where there are some', () => {
  const pairs = ['ab', 'bc', 'cb', 'ad'].map(([from, to]) => [from, to]);
  expect(circlesAmong(pairs)).toEqual(['b → c → b']);
});

test('the files and folders in any one folder import each other in no circle, not even for types', () => {
  const pairs = [...importsIn('lib'), ...importsIn('demo')].flatMap(({ file, target }) => {
    const source = file.split(sep);
    const fork = target?.findIndex((name, index) => name !== source[index]) ?? -1;
    return fork < 0 ? [] : [[source, target].map((path) => path.slice(0, fork + 1).join('/'))];
  });
  expect(pairs.length).toBeGreaterThan(500);
  expect(circlesAmong(pairs)).toEqual([]);
});

test('the engine imports no rule, no element and nothing of the reader', () => {
  // Rules live in the subfolders of filters and validators. These two hold none.
  const forbidden = /^lib\/(forms\/(spec|elements|render)|(filters|validators)\/(?!messages|file\/is-file)[^/]+)\//;
  const imports = importsIn('lib/forms/engine').filter(({ target, isType }) => target && !isType);
  expect(imports.length).toBeGreaterThan(10);
  expect(imports.filter(({ target }) => forbidden.test(target.join('/')))).toEqual([]);
});

test('the demo imports the package by its public entry points only', () => {
  const entryPoints = Object.keys(manifest.exports).map((subpath) => manifest.name + subpath.slice(1));
  const imports = importsIn('demo').filter(
    ({ specifier, target }) => specifier.startsWith(manifest.name) || (target && target[0] !== 'demo'),
  );
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ specifier }) => !entryPoints.includes(specifier))).toEqual([]);
});
