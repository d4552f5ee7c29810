import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '..');

/** Every import in a folder's TypeScript files. */
function importsIn(folder: string) {
  const files = readdirSync(join(root, folder), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => {
    const path = join(root, folder, file);
    const matches = readFileSync(path, 'utf8').matchAll(/^(?:import|export)( type)?[^;'`]*?(?: from)? '([^']+)';$/gm);
    return [...matches]
      .filter(([statement]) => /( from|^import) '/.test(statement))
      .map(([, isType, specifier]) => ({
        file: join(folder, file),
        isType: Boolean(isType),
        specifier,
        target: specifier.startsWith('.') ? relative(root, join(dirname(path), specifier)).split(sep) : undefined,
      }));
  });
}

// The table in lib/README.md is the rule, so that the page can't drift from the code.
const rows = [
  ...readFileSync(join(root, 'lib/README.md'), 'utf8').matchAll(/^\| \[?`([\w-]+)`.*\| ([^|]*) \| ([^|]*) \|$/gm),
].map(([, part, parts, packages]) => ({ part, parts: parts.split(', '), packages: packages.split(', ') }));

test('the table has a row for each folder of lib', () => {
  const folders = readdirSync(join(root, 'lib')).filter((name) => name !== 'README.md');
  expect(rows.map(({ part }) => part).sort()).toEqual(folders.sort());
});

test.each(rows)('$part imports only what its row allows', ({ part, parts, packages }) => {
  const imports = importsIn(`lib/${part}`);
  const isAllowed = ({ isType, specifier, target }) =>
    target
      ? target[1] === part || parts.includes(target[1]) || (isType && parts.includes(`${target[1]} (types)`))
      : packages.includes(specifier) ||
        (isType &&
          Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).some((name) =>
            specifier.startsWith(name),
          ));
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((item) => !isAllowed(item))).toEqual([]);
});

test('each row names only rows above it, so imports go one way', () => {
  for (const [index, { parts }] of rows.entries()) {
    const above = ['none', ...rows.slice(0, index).map(({ part }) => part)];
    expect(above).toEqual(expect.arrayContaining(parts.map((name) => name.replace(' (types)', ''))));
  }
});

test('the demo imports the package by its public entry points only', () => {
  const entryPoints = Object.keys(manifest.exports).map((subpath) => manifest.name + subpath.slice(1));
  const imports = importsIn('demo').filter(
    ({ specifier, target }) => specifier.startsWith(manifest.name) || (target && target[0] !== 'demo'),
  );
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter(({ specifier }) => !entryPoints.includes(specifier))).toEqual([]);
});
