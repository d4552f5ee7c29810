import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const manualsIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith('.md') && !/node_modules|vendor/.test(file))
    .map((file) => join(folder, file));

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
