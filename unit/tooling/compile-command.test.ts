import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { compileForm } from 'xnode-sdk/compile';
import { parseJson } from '../../lib/tooling/files/parse-json.js';
import { xnode } from './xnode.js';

const spec = { elements: [{ spec: { name: 'city', options: { label: 'Größe 語' } } }] };
const json = JSON.stringify(spec, null, 2);
let folder: string;
const at = (name: string) => join(folder, name);
function save(content: string | Buffer, name = 'a.form.json'): string {
  writeFileSync(at(name), content);
  return at(name);
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'xnode-compile-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

it.each([
  [() => [], ['a.form.d.ts', 'a.form.js']],
  [() => ['-o', at('out/b.mjs')], ['out', join('out/b.d.mts'), join('out/b.mjs')]],
  [() => ['--types-only'], ['a.form.d.json.ts']],
  [() => ['-o', '-'], []],
])('writes the module and its types (%#)', async (options, written) => {
  expect(await xnode(['compile', save(json), ...options()])).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['a.form.json', ...written].sort());
});

it.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${json}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from(json, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(json, 'utf16le').swap16()],
  ['CRLF', json.replaceAll('\n', '\r\n')],
])('reads %s', async (_, content) => {
  expect(await xnode(['compile', save(content), '-o', '-'])).toEqual({
    code: 0,
    stdout: compileForm(spec),
    stderr: '',
  });
});

it.each([
  [Buffer.from(json, 'latin1'), 'Line 7 is not valid UTF-8. Save the file as UTF-8.'],
  [Buffer.from('{\0\0\0}\0\0\0'), 'The file is UTF-32'],
  ['', 'The file is empty.'],
  ['{\n  "elements": [],\n}', 'Line 2, column 17: JSON allows no comma before }.'],
  ['{\n  // none\n}', 'Line 2, column 3: JSON allows no comments.'],
  ['{ "name": "File\\Size" }', 'Line 1, column 16: JSON has no such escape. Write a backslash as \\\\.'],
  ['{ “name”: 1 }', 'Line 1, column 3: expected a key in double quotes, but found the character U+201C'],
  ['{ "elements": [', 'Line 1, column 16: expected a JSON value, but the file ends.'],
  ['{ "input_filter": { "a": {}, "a": {} } }', 'Line 1, column 30: the key "a" is there twice.'],
  ['['.repeat(100_000), 'Line 1, column 514: this is nested more than 512 levels deep.'],
  ['{ "elements": [{ "spec": { "name": "a", "type": "emial" } }] }', 'Form spec, at elements[0].spec.type:'],
])('names the file and the place of a mistake (%#)', async (content, message) => {
  const { code, stderr } = await xnode(['compile', save(content)]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(`error: ${at('a.form.json')}: ${message}`)]);
  expect(readdirSync(folder)).toEqual(['a.form.json']);
});

it('takes just what JSON.parse takes', () => {
  const outcome = (parse, text) => {
    try {
      return { value: parse(text) };
    } catch (error) {
      return {
        error: error.name,
        hasPlace: parse === JSON.parse || /^(Line \d|The file is empty)/.test(error.message),
      };
    }
  };
  const damage = fc.constantFrom('', '', ...',:"\\[]{}0-.e \t\n\0');
  const property = fc.property(fc.json({ stringUnit: 'binary' }), fc.nat(), damage, (text, place, mark) => {
    const damaged = text.slice(0, place % text.length) + mark + text.slice(place % text.length);
    expect(outcome(parseJson, damaged)).toEqual(outcome(JSON.parse, damaged));
  });
  fc.assert(property, { seed: 13, numRuns: 1000 });
});

it('goes on to the other files after a failure', async () => {
  mkdirSync(at('folder'));
  const { code, stdout, stderr } = await xnode(['compile', at('none.json'), at('folder'), save(json)]);
  expect([code, stdout]).toEqual([1, `${at('a.form.js')}\n${at('a.form.d.ts')}\n`]);
  expect(stderr).toMatch(/none.json: There is no such file.\n.*folder: This is a folder./);
});

it('prints warnings, and fails on them with --strict', async () => {
  const file = save(JSON.stringify({ ...spec, inputFilter: {} }));
  const warning = expect.stringMatching(/^warning: .*a.form.json: Form spec, at inputFilter: .*"input_filter"/);
  expect(await xnode(['compile', file, '--strict'])).toEqual({ code: 1, stdout: '', stderr: warning });
  expect(await xnode(['compile', file])).toMatchObject({ code: 0, stderr: warning });
});

it('passes on the names of rules', async () => {
  const input = { filters: [{ name: 'Slug' }], validators: [{ name: 'Even' }, { name: 'Free' }] };
  const file = save(JSON.stringify({ input_filter: { a: input } }));
  const names = ['--own-filter', 'Slug', '--own-validator', 'Even', '--server-only', 'Free'];
  const { stdout } = await xnode(['compile', file, '-o', '-', ...names]);
  expect(stdout).toContain('unconfiguredForm(["Slug", "Even"])');
  expect(stdout).toContain('serverOnly: [{ name: "a", rule: "Free" }]');
});

it('finds a missing or stale module with --check, and writes nothing', async () => {
  const check = async () => (await xnode(['compile', at('a.form.json'), '--check'])).code;
  save(json);
  expect(await check()).toBe(1);
  await xnode(['compile', at('a.form.json')]);
  save(readFileSync(at('a.form.js'), 'utf8').replaceAll('\n', '\r\n'), 'a.form.js');
  expect(await check()).toBe(0);
  save(json.replace('Größe', 'Stadt'));
  expect([await check(), await check()]).toEqual([1, 1]);
});

it("replaces its own files, but not the user's", async () => {
  await xnode(['compile', save(json)]);
  expect((await xnode(['compile', save(json.replace('Größe', 'Stadt'))])).code).toBe(0);
  expect(readFileSync(at('a.form.js'), 'utf8')).toContain('Stadt');
  save('export const mine = 1;', 'a.form.js');
  expect(await xnode(['compile', at('a.form.json')])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("didn't write it"),
  });
  expect(readFileSync(at('a.form.js'), 'utf8')).toBe('export const mine = 1;');
});

it.each(['a b -o c.js', 'a -o c.json', 'a -o - --check', 'a -o c.js --types-only'])('refuses "%s"', async (line) => {
  expect(await xnode(['compile', ...line.split(' ')])).toMatchObject({ code: 2, stdout: '' });
});
