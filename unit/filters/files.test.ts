import { expect, test } from 'vitest';
import {
  decrypt,
  fileDecrypt,
  fileEncrypt,
  fileLowerCase,
  fileRename,
  fileRenameUpload,
  fileUpperCase,
  filter,
} from 'xnode-sdk/filters';
import { noise } from './noise.js';

const report = new File(['Größe ΟΔΟΣ'], 'Report.final.TXT', { type: 'text/plain', lastModified: 1000 });
const key = noise(32);

test('changing case gives a new file with the same name, type and date', async () => {
  const lower = await fileLowerCase()(report);
  expect(lower).toMatchObject({ name: report.name, type: 'text/plain', lastModified: 1000 });
  expect(await lower.text()).toBe('größe οδοσ');
  expect(await (await fileUpperCase({ encoding: 'utf-8' })(report)).text()).toBe('GRÖSSE ΟΔΟΣ');
  expect(await report.text()).toBe('Größe ΟΔΟΣ');
});

test('changing case keeps a byte order mark, and refuses a file that is not text', async () => {
  expect((await fileUpperCase()(new File(['\ufeffa'], 'a'))).size).toBe(4);
  await expect(fileLowerCase()(new File([Uint8Array.of(0xff)], 'a'))).rejects.toMatchObject({ code: 'notText' });
});

test('an encrypted file opens with FileDecrypt and with Decrypt', async () => {
  const sealed = await fileEncrypt({ key, filename: '/tmp/sealed.bin' })(report);
  expect(sealed).toMatchObject({ name: 'sealed.bin', type: 'application/octet-stream' });
  expect(await (await fileDecrypt({ key })(sealed)).text()).toBe('Größe ΟΔΟΣ');
  expect(await decrypt({ key })(sealed)).toBe('Größe ΟΔΟΣ');
  await expect(fileDecrypt({ key })(report)).rejects.toMatchObject({ code: 'corrupt' });
});

test.each([
  [{ target: './data/uploads/new.md' }, /^new\.md$/],
  [{ target: './data/uploads/', overwrite: true }, /^Report\.final\.TXT$/],
  [{ target: 'new.md', use_upload_name: true }, /^Report\.final\.TXT$/],
  [{ target: 'new.md', use_upload_extension: true }, /^new\.TXT$/],
  [{ target: 'new', randomize: true }, /^new_[\da-f]{13}$/],
  [{ randomize: true }, /^Report\.final_[\da-f]{13}\.TXT$/],
])('RenameUpload with %o gives %s', (options, name) => {
  expect((filter('File\\RenameUpload', report, options) as File).name).toMatch(name);
});

test('Rename prefers the entry for the file to the one for any file, and keeps the content', async () => {
  const entries = [{ target: 'any' }, { source: report.name, target: 'this' }];
  expect(await fileRename(entries)(report).text()).toBe('Größe ΟΔΟΣ');
  expect(filter('FileRename', report, entries)).toMatchObject({ name: 'this', type: 'text/plain' });
  expect(fileRename(entries)(new File([], 'other')).name).toBe('any');
  expect(fileRename({ source: 'other', target: 'new' })(report)).toBe(report);
});

test("an upload's own name cannot bring folders along", () => {
  expect(fileRenameUpload({ useUploadName: true })(new File([], '..\\../etc/passwd')).name).toBe('passwd');
});

test('a value that is not a file stays as it is', async () => {
  expect([await fileLowerCase()('A'), fileRename({ target: 'b' })('a')]).toEqual(['A', 'a']);
});
