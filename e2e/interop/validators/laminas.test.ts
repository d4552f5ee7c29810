import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { samples } from '../../../unit/validators/sample-files.js';
import { hasLaminas, withoutLaminas } from '../../laminas/laminas.js';
import { askPhp, seed } from '../php-oracle.js';
import { askLaminas, inPage, readRule } from './ask-validators.js';
import { nearMisses } from './near-misses.js';

/** Every way in which an exported rule differs from Laminas on the groups' values. */
async function differences(groups, template: string) {
  const answers = askLaminas(groups.map((group) => [...group, template]));
  const found = { compared: 0, refused: [], accepted: [], codes: [], messages: [] };
  for (const [index, [name, options, values]] of groups.entries()) {
    const codes = answers[index].flatMap((answer) => Object.keys(answer ?? {}));
    const messages = Object.fromEntries(codes.map((code) => [code, template]));
    const { rule } = readRule(name, { ...options, messages }, true);
    for (const [place, value] of rule ? values.entries() : []) {
      const theirs = answers[index][place];
      const [ours] = await rule(inPage(value));
      if (!theirs) continue;
      found.compared++;
      const difference = { name, options, value, ours, theirs };
      if (!Object.keys(theirs).length) ours && found.refused.push(difference);
      else if (!ours) found.accepted.push(difference);
      else if (!(ours.code in theirs)) found.codes.push(difference);
      else if (ours.message !== theirs[ours.code] && name !== 'Explode') found.messages.push(difference);
    }
  }
  return found;
}

const namesIn = (list) => [...new Set(list.map(({ name }) => name))];
const upload = (content, file = 'a.txt') => ({ file, base64: Buffer.from(content).toString('base64') });

describe.skipIf(!hasLaminas)(hasLaminas ? 'beside Laminas' : withoutLaminas, () => {
  test('an exported rule refuses no near miss that Laminas accepts, and words its refusals alike', async () => {
    const groups = nearMisses(seed, Number(process.env.RUNS ?? 150));
    const found = await differences(groups, '%value%|%length%|%hostname%|%localPart%|%tld%|%type%');
    expect(found.compared).toBeGreaterThan(20_000);
    expect(found.refused).toEqual([]);
    // These are the rules with a line in the manual's table of differences.
    const documented = ['Barcode', 'DateStep', 'EmailAddress', 'Hostname', 'Iban', 'SitemapLoc', 'Step', 'Uri'];
    // Laminas writes a list of lengths in brackets, in the messages that have no use for it.
    const messages = found.messages.filter(({ name, ours }) => name !== 'Barcode' || ours.code.endsWith('Length'));
    const others = [...found.accepted, ...found.codes, ...messages].filter(
      ({ ours }) => !ours?.message.endsWith('...'),
    );
    expect(documented).toEqual(expect.arrayContaining(namesIn(others)));
    expect(others.length / found.compared).toBeLessThan(0.003);
  });

  test('the rules for files give its verdicts, codes and messages', async () => {
    const texts = ['', 'one two three', "-a 'b c- -", "'", 'Grüße 1 an-alle\n', 'x'.repeat(2100)];
    const uploads = [...texts.map((text) => upload(text)), upload('a', 'xpng'), upload('a', 'b.PNG')];
    const formats = samples.map(([, content]) => upload(content));
    const algorithms = ['crc32', 'crc32b', 'md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'];
    const hashes = askPhp(
      '$name',
      'return hash($name, "one two three");',
      algorithms.map((name) => [name]),
    );
    const groups = [
      ...algorithms.map((algorithm, index) => ['FileHash', { algorithm, hash: hashes[index] }, uploads]),
      ['FileHash', { hash: { 0: hashes[2], algorithm: 'md5' } }, uploads],
      ['FileCrc32', { hash: ['0a', hashes[0]] }, uploads],
      ['FileMd5', { hash: hashes[2] }, uploads],
      ['FileSha1', { hash: createHash('sha1').update('').digest('hex') }, uploads],
      ...[0, 1, 2, 3, 4].map((count) => ['FileWordCount', { min: count, max: count }, uploads]),
      ['FileSize', { min: 2, max: '2kB' }, uploads],
      ['FileSize', { max: 5, useByteString: false }, uploads],
      ['FileExtension', { extension: 'png' }, uploads],
      ['FileExcludeExtension', { extension: 'png' }, uploads],
      ['FileIsCompressed', {}, formats],
      ['FileIsImage', {}, formats],
      ['FileMimeType', { mimeType: 'text/csv,application/pdf,image' }, formats],
      ['FileExcludeMimeType', { mimeType: 'text,image/bmp' }, formats],
    ];
    const { compared, ...found } = await differences(groups, '%value%|%size%|%count%|%type%');
    expect(compared).toBeGreaterThan(400);
    expect(found).toEqual({ refused: [], accepted: [], codes: [], messages: [] });
  });

  // Each row has an option, a value for it, and a text whose result it changes.
  const ibans = ['TR330006100519786457841326', 'DE89370400440532013000'];
  const tiny = upload(samples[0][1], 'a.PNG');
  const effects = [
    ['Alnum', {}, 'allowWhiteSpace', true, 'a b'],
    ['Alpha', {}, 'allowWhiteSpace', true, 'a b'],
    ['Barcode', {}, 'useChecksum', false, '4001234567890'],
    ['Barcode', {}, 'adapter', 'Ean2', '12'],
    ['Between', { min: 1, max: 2 }, 'inclusive', false, '1'],
    ['Between', { max: 9 }, 'min', 2, '3'],
    ['Bitwise', { control: 6, operator: 'and' }, 'strict', true, 3],
    ['CreditCard', {}, 'type', 'Mastercard', '4111111111111111'],
    ['Date', {}, 'format', 'd.m.Y', '01.02.2024'],
    ['Date', {}, 'strict', true, '2024-1-1'],
    ['DateStep', { step: 'P2D', format: '!Y-m-d' }, 'baseValue', '1970-01-02', '1970-01-04'],
    ['Laminas\\Validator\\DateComparison', { min: '2024-01-01' }, 'inclusiveMin', false, '2024-01-01'],
    ['Laminas\\Validator\\DateComparison', { min: '2024-01-01' }, 'max', '2024-01-02', '2024-01-03'],
    ['Laminas\\Validator\\DateComparison', { min: '2024-01-01' }, 'inputFormat', 'd.m.Y', '02.02.2024'],
    ['EmailAddress', {}, 'allow', 7, 'a@localhost'],
    ['EmailAddress', {}, 'useDomainCheck', false, 'a@b'],
    ['EmailAddress', {}, 'strict', false, `${'a'.repeat(70)}@example.com`],
    ['Explode', { validator: { name: 'Digits' } }, 'valueDelimiter', ';', '1;2'],
    ['GreaterThan', { min: 1 }, 'inclusive', true, '1'],
    ['GreaterThan', {}, 'min', 1, '2'],
    ['LessThan', {}, 'max', 3, '2'],
    ['Hostname', {}, 'useTldCheck', false, 'a.corp'],
    ['Hostname', {}, 'useIdnCheck', false, 'bücher.de'],
    ['Iban', {}, 'allowNonSepa', false, ibans[0]],
    ['Iban', {}, 'countryCode', 'TR', ibans[1]],
    ['Identical', { token: 1 }, 'strict', false, '1'],
    ['Identical', {}, 'token', 'a', 'a'],
    ['InArray', { haystack: [1] }, 'strict', true, '1'],
    ['InArray', {}, 'haystack', ['a'], 'a'],
    ['Ip', {}, 'allowIpv6', false, '::1'],
    ['Ip', {}, 'allowLiteral', false, '[::1]'],
    ['IsCountable', {}, 'max', 1, [1, 2]],
    ['IsCountable', {}, 'count', 1, [1, 2]],
    ['IsFloat', {}, 'locale', 'de_DE', '1,5'],
    ['IsInt', {}, 'strict', true, '1'],
    ['Isbn', {}, 'separator', '-', '0-306-40615-2'],
    ['Laminas\\Validator\\IsJsonString', {}, 'maxDepth', 1, '[]'],
    ['NotEmpty', {}, 'type', 'zero', '0'],
    ['Laminas\\Validator\\NumberComparison', { min: 1 }, 'max', 2, '3'],
    ['Laminas\\Validator\\NumberComparison', { max: 1 }, 'inclusiveMax', false, '1'],
    ['PostCode', {}, 'format', '[a-z]', 'a'],
    ['Regex', {}, 'pattern', '/a/', 'a'],
    ['Step', { step: 2 }, 'baseValue', 1, '3'],
    ['StringLength', {}, 'max', 1, 'ab'],
    ['Timezone', {}, 'type', 'location', 'cet'],
    ['Uri', {}, 'allowRelative', false, '/a'],
    ['Uri', {}, 'uriHandler', 'Laminas\\Uri\\Http', 'ftp://a'],
    ['FileCount', {}, 'min', 2, 'a'],
    ['FileExtension', { extension: 'png' }, 'case', true, tiny],
    ['FileExtension', { extension: 'png' }, 'allowNonExistentFile', true, 'a.png'],
    ['FileImageSize', {}, 'maxWidth', 1, tiny],
    ['FileMimeType', {}, 'mimeType', 'image', tiny],
    ['FileSize', {}, 'max', 1, tiny],
    ['FileWordCount', {}, 'min', 99, tiny],
  ];

  test('every spelling of an option is honoured, with a warning for just those that Laminas ignores', async () => {
    const tries = effects.flatMap(([name, base, option, setting, value]) => {
      const capital = option[0].toUpperCase() + option.slice(1);
      const snake = option.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      const keys = new Set([option, option.toLowerCase(), option.toUpperCase(), capital, snake]);
      if (name === 'StringLength') keys.add(`set${capital}`);
      return [...keys].map((key) => ({ name, key, options: { ...base, [key]: setting }, value }));
    });
    const answers = askLaminas(tries.map(({ name, options, value }) => [name, options, [value], '']));
    const wrong = [];
    let ignored = 0;
    for (const [index, { name, key, options, value }] of tries.entries()) {
      const { rule, warned } = readRule(name, options, false);
      const [theirs] = answers[index];
      const isRead = !!theirs && !Object.keys(theirs).length === !(await rule(inPage(value))).length;
      if (!isRead) ignored++;
      if (isRead === warned.includes(key)) wrong.push(`${name} ${key} is ${isRead ? 'read' : 'ignored'}`);
    }
    expect(wrong).toEqual([]);
    expect(ignored).toBeGreaterThan(50);
  });
});
