import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

// Installed packages are not entered: the benchmarks' link back to this project, and so have no end.
const manualsIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', 'vendor'].includes(entry.name) ? [] : manualsIn(path);
    return path.endsWith('.md') ? [path] : [];
  });

const proseOf = (path) => readFileSync(join(root, path), 'utf8').replace(/^```.*?^```$/gms, '');
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link in the docs leads to a file, and to a heading if it names one', () => {
  const links = ['README.md', ...['lib', 'demo', 'e2e', 'unit'].flatMap(manualsIn)].flatMap((from) =>
    [
      ...proseOf(from)
        .replace(/`[^`]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].map(([, file, anchor]) => ({ from, path: file ? join(dirname(from), file) : from, anchor })),
  );
  const isBroken = ({ path, anchor }) => !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(isBroken)).toEqual([]);
});
