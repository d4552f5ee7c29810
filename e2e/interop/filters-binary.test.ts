import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { fileDecrypt, fileEncrypt, filter } from 'xnode-sdk/filters';
import { noise } from '../../unit/filters/noise.js';
import { secrets } from '../../unit/filters/stored-secrets.js';
import { askPhp } from './php-oracle.js';

const folder = mkdtempSync(join(tmpdir(), 'xnode-filters-'));
afterAll(() => rmSync(folder, { recursive: true }));

const base64 = (bytes: unknown) => Buffer.from(bytes as Uint8Array).toString('base64');
const contents = [Buffer.from(''), Buffer.from('Grüße, 日本\0'.repeat(100)), Buffer.from(noise(1_200_000))];

/** Runs PHP statements that return bytes, given `$data`, and `$path` to a file name that is not in use. */
function php(body: string, data: unknown, secret: object = {}): Buffer<ArrayBuffer> {
  const [answer = ''] = askPhp<string>(
    '$data, $path, $secret, $script',
    `require $script;
    if (isset($secret['key'])) $secret['key'] = base64_decode($secret['key']);
    $bytes = (function ($data) use ($path, $secret) { ${body} })(base64_decode($data));
    return is_string($bytes) ? base64_encode($bytes) : throw new Exception('PHP could not read the data.');`,
    [[base64(data), join(folder, crypto.randomUUID()), secret, join(import.meta.dirname, 'filters-encryption.php')]],
  );
  return Buffer.from(answer, 'base64');
}

const writeZip = (more = '') => `$zip = new ZipArchive(); $zip->open($path, ZipArchive::CREATE);
  $zip->addFromString('größe.txt', $data); ${more} $zip->close(); return file_get_contents($path);`;
const readZip = `file_put_contents($path, $data); $zip = new ZipArchive(); $zip->open($path, ZipArchive::CHECKCONS);
  return $zip->getFromName('größe.txt');`;
const writeTar = (wrap = '', name = 'größe.txt') => `$tar = new PharData("$path.tar");
  $tar->addFromString('${name}', $data); return ${wrap}(file_get_contents("$path.tar"));`;
const readTar = (extension: string) => `file_put_contents("$path.${extension}", $data);
  return (new PharData("$path.${extension}"))['größe.txt']->getContent();`;
const target = 'größe.txt';

const formats: [name: string, adapter: string, options: object, write: string, read?: string][] = [
  ['zlib', 'Gz', {}, 'return gzcompress($data);', 'return gzuncompress($data);'],
  ['raw deflate', 'Gz', { mode: 'deflate', level: 1 }, 'return gzdeflate($data);', 'return gzinflate($data);'],
  ['gzip', 'Gz', { mode: 'gzip', level: 0 }, 'return gzencode($data);', 'return gzdecode($data);'],
  ['zip', 'Zip', { target }, writeZip(), readZip],
  ['tar', 'Tar', { target }, writeTar(), readTar('tar')],
  ['tar.gz', 'Tar', { target, mode: 'Gz' }, writeTar('gzencode'), readTar('tar.gz')],
  ['tar.bz2', 'Tar', { mode: 'Bz2' }, writeTar('bzcompress')],
  [
    'tar with a long name',
    'Tar',
    { target: `${'d'.repeat(90)}/${'f'.repeat(90)}` },
    writeTar('', `${'d'.repeat(90)}/${'f'.repeat(90)}`),
  ],
  ['bzip2', 'Bz2', {}, 'return bzcompress($data, 9);'],
  ['bzip2 in two streams', 'Bz2', {}, 'return bzcompress(substr($data, 0, 9), 1) . bzcompress(substr($data, 9));'],
  [
    'a stored zip entry',
    'Zip',
    {},
    writeZip('$zip->setCompressionIndex(0, ZipArchive::CM_STORE); $zip->setArchiveComment("hi");'),
  ],
];

test.each(formats)('Decompress opens %s from PHP', async (_, adapter, options, write) => {
  for (const content of contents) {
    const opened = await filter('Decompress', php(write, content), { adapter, options, output: 'bytes' });
    expect(content.equals(opened as Uint8Array)).toBe(true);
  }
});

test.each(formats.filter((format) => format[4]))(
  'PHP opens %s from Compress',
  async (_, adapter, options, __, read) => {
    for (const content of contents) {
      const packed = await filter('Compress', content, { adapter, options });
      expect(php(`${read}`, packed).equals(content)).toBe(true);
    }
  },
);

test.each([
  ['a password', '$zip->setEncryptionIndex(0, ZipArchive::EM_AES_256, "secret");', /has a password/],
  ['two files', '$zip->addFromString("b.txt", "b");', /more than one file.*"größe.txt", "b.txt"/],
])('a zip from PHP with %s is refused with the reason', async (_, more, reason) => {
  await expect(filter('Decompress', php(writeZip(more), contents[1]), { adapter: 'Zip' })).rejects.toThrow(reason);
});

describe.each(Object.entries(secrets))('with %s', (_, { encrypt, decrypt }) => {
  const forPhp = (secret: object) => ('key' in secret ? { key: base64(secret.key) } : secret);

  test('PHP opens what Encrypt writes', async () => {
    for (const content of contents) {
      const message = Buffer.from(`${await filter('Encrypt', content, encrypt)}`, 'base64');
      expect(php('return xne_decrypt($data, $secret);', message, forPhp(decrypt)).equals(content)).toBe(true);
    }
  });

  test('Decrypt opens what PHP writes', async () => {
    for (const content of contents) {
      const message = base64(php('return xne_encrypt($data, $secret, 2000);', content, forPhp(encrypt)));
      expect(content.equals((await filter('Decrypt', message, { ...decrypt, output: 'bytes' })) as Uint8Array)).toBe(
        true,
      );
    }
  });

  test('a file goes to PHP and back', async () => {
    const sent = await fileEncrypt(encrypt)(new File(['there'], 'note.txt'));
    const body = 'return xne_encrypt(xne_decrypt($data, $secret) . " and back", $secret, 2000);';
    const reply = php(body, await sent.arrayBuffer(), forPhp({ ...encrypt, ...decrypt }));
    expect(await (await fileDecrypt(decrypt)(new File([reply], 'note.txt'))).text()).toBe('there and back');
  });

  test('PHP refuses a message with a changed byte', async () => {
    const message = Buffer.from(`${await filter('Encrypt', 'content', encrypt)}`, 'base64');
    message[message.length - 20] ^= 1;
    const body = 'try { return xne_decrypt($data, $secret); } catch (RuntimeException) { return "refused"; }';
    expect(`${php(body, message, forPhp(decrypt))}`).toBe('refused');
  });
});
