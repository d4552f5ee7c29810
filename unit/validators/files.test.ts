import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  excludeExtension,
  excludeMimeType,
  fileCount,
  fileExtension,
  fileSize,
  filesSize,
  type Issues,
  imageSize,
  isImage,
  mimeType,
  uploadFile,
  validate,
} from 'xnode-sdk/validators';
import { bytes, png, samples } from './sample-files.js';

const codes = (issues: Issues) => issues.map(({ code }) => code);
const sized = (size: number, name = 'a.bin') => new File([new Uint8Array(size)], name);
const leftEmpty = new File([], '');
const photo = new File([png(300, 200)], 'notes.txt', { type: 'text/plain' });

test.each(samples)('knows %s by its content', async (_, content, type, size) => {
  const file = new File([content], 'a.png', { type: 'image/png' });
  expect(await mimeType({ mimeType: 'none', message: '%type%' })(file)).toMatchObject([{ message: type }]);
  const [issue] = await imageSize({ maxWidth: 1, messages: { fileImageSizeWidthTooBig: '%width%,%height%' } })(file);
  expect(issue).toMatchObject(size ? { message: size.join() } : { code: 'fileImageSizeNotDetected' });
});

test('tells an older Word document by its directory', async () => {
  const header = bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', new Uint8Array(504));
  header[30] = 9;
  const file = new File([header, Buffer.from('Root Entry\0WordDocument', 'utf16le')], 'a');
  expect(await mimeType({ mimeType: 'application/msword' })(file)).toEqual([]);
});

test('a text file named photo.png is no image, and an image named notes.txt is one', async () => {
  expect(codes(await isImage()(new File(['hello'], 'photo.png', { type: 'image/png' })))).toEqual([
    'fileIsImageFalseType',
  ]);
  expect(await isImage()(photo)).toEqual([]);
  expect(codes(await isImage({ mimeType: 'image/jpeg' })(photo))).toEqual(['fileIsImageFalseType']);
});

test('a type matches whole or by halves, in any form of list', async () => {
  for (const options of [{ mimeType: 'image' }, { mime_type: 'text/plain, png' }, ['image/gif', 'image/png']]) {
    expect(await validate('MimeType', photo, options)).toEqual([]);
  }
  expect(codes(await excludeMimeType({ mimeType: ['image'] })(photo))).toEqual(['fileExcludeMimeTypeFalse']);
  expect(await excludeMimeType({ mimeType: 'text' })(photo)).toEqual([]);
});

test('a file that can no longer be read gives an issue', async () => {
  const gone = Object.assign(sized(9), { slice: () => ({ arrayBuffer: () => Promise.reject(new Error('Moved')) }) });
  expect(codes(await excludeMimeType({ mimeType: 'image' })(gone))).toEqual(['fileExcludeMimeTypeNotReadable']);
  expect(codes(await imageSize()(gone))).toEqual(['fileImageSizeNotReadable']);
});

test('an image is judged on both sides, with its limits included', async () => {
  expect(await imageSize({ minWidth: 300, maxWidth: 300, minHeight: 200, maxHeight: 200 })(photo)).toEqual([]);
  expect(codes(await validate('ImageSize', photo, { minwidth: 301, max_height: 199 }))).toEqual([
    'fileImageSizeWidthTooSmall',
    'fileImageSizeHeightTooBig',
  ]);
});

test.each([
  [1536, 1536],
  ['1536', 1536],
  ['1536B', 1536],
  ['1.5kB', 1536],
  ['2 MB', 2_097_152],
  ['0.001mb', 1048],
])('a limit of %s is %i bytes', (max, size) => {
  expect(fileSize({ max })(sized(size))).toEqual([]);
  expect(codes(fileSize({ max })(sized(size + 1)))).toEqual(['fileSizeTooBig']);
});

test('sizes are written with a unit unless told otherwise', () => {
  expect(fileSize({ max: '1kB' })(sized(1536))[0]?.message).toBe('Choose a file of 1 kB or less. This one is 1.5 kB.');
  expect(fileSize({ min: '1kB', useByteString: false, message: '%value% %size% %min%' })(sized(2))[0]?.message).toBe(
    'a.bin 2 1024',
  );
});

test('several files are added up and counted, afresh each time', () => {
  const [total, count] = [filesSize({ min: 2, max: 10 }), fileCount({ min: 1, max: 2 })];
  expect(codes(total([sized(6), sized(5)]))).toEqual(['fileFilesSizeTooBig']);
  expect(codes(total(sized(1)))).toEqual(['fileFilesSizeTooSmall']);
  expect(total([sized(5), sized(5)])).toEqual([]);
  expect(codes(count([photo, photo, photo]))).toEqual(['fileCountTooMany']);
  expect(codes(count([leftEmpty]))).toEqual(['fileCountTooFew']);
  expect(count(photo)).toEqual([]);
});

test('an extension is what follows the last dot, in any case unless told otherwise', () => {
  const rule = fileExtension({ extension: 'png, gz' });
  expect(['a.PNG', 'a.tar.gz', 'a.png.php', 'png', 'xpng'].map((name) => !rule(sized(1, name)).length)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(codes(fileExtension({ extension: ['png'], case: true })(sized(1, 'a.PNG')))).toEqual(['fileExtensionFalse']);
  expect(codes(excludeExtension({ extension: 'php' })(sized(1, 'a.PhP')))).toEqual(['fileExcludeExtensionFalse']);
  expect(excludeExtension({ extension: 'php' })(sized(1, 'README'))).toEqual([]);
});

test('text is no file, unless an extension rule is told to take a name', () => {
  expect(codes(fileExtension({ extension: 'png' })('a.png'))).toEqual(['fileExtensionNotFound']);
  expect(fileExtension({ extension: 'png', allowNonExistentFile: true })('a.png')).toEqual([]);
  expect(codes(uploadFile()('a.png'))).toEqual(['fileUploadFileErrorFileNotFound']);
});

test('an empty file is an upload, but an input left empty is not', () => {
  expect(uploadFile()(sized(0))).toEqual([]);
  expect(codes(uploadFile()(leftEmpty))).toEqual(['fileUploadFileErrorNoFile']);
});

test('a file that is just too big is not said to be as big as the limit', () => {
  expect(fileSize({ max: '2kB' })(new File(['a'.repeat(2049)], 'a'))).toMatchObject([
    { message: 'Choose a file of 2 kB or less. This one is 2.01 kB.' },
  ]);
});

test.each([
  ['File\\Crc32', { hash: ['0', '181989fc'] }],
  ['File\\Hash', { algorithm: 'crc32b', hash: 'cbf43926' }],
  ['File\\Md5', { hash: '25f9e794323b453885f5181f1b624d0b' }],
  ['File\\Sha1', ['f7c3bc1d808e04732adf679965ccc34ca7ae3441']],
  ['File\\Hash', { hash: { 0: createHash('sha512').update('123456789').digest('hex'), algorithm: 'sha512' } }],
])('%s with %j knows its file', async (name, options) => {
  expect(await validate(name, new File(['123456789'], 'a'), options)).toEqual([]);
  expect(codes(await validate(name, new File(['123456780'], 'a'), options))[0]).toMatch(/DoesNotMatch$/);
  expect(codes(await validate(name, 'a', options))[0]).toMatch(/NotFound$/);
});

test('a file that is read in several pieces is hashed and counted as one', async () => {
  const text = 'seven77letters '.repeat(300_000);
  const file = new File([text], 'a');
  expect(await validate('File\\Md5', file, { hash: createHash('md5').update(text).digest('hex') })).toEqual([]);
  expect(await validate('File\\WordCount', file, { max: 1 })).toEqual([
    { code: 'fileWordCountTooMuch', message: 'Choose a file of at most 1 word. This one has 600,000.' },
  ]);
});

test('an archive is told by its content', async () => {
  expect(await validate('File\\IsCompressed', new File([bytes('PK\x05\x06', new Uint8Array(18))], 'a'))).toEqual([]);
  expect(codes(await validate('File\\IsCompressed', new File(['hello'], 'a.zip')))).toEqual([
    'fileIsCompressedFalseType',
  ]);
});
