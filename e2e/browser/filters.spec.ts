import { constants, deflateRawSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { greeting } from '../../unit/filters/bz2-samples.js';
import { stored } from '../../unit/filters/stored-secrets.js';
import { serve } from '../../unit/support/loopback.js';
import { vectors } from '../../unit/support/vectors.js';
import { site } from '../support/site.js';

declare const filters: typeof import('xnode-sdk/filters');

let server: Awaited<ReturnType<typeof serve>>;
test.beforeAll(async () => {
  server = await serve(site());
});
test.afterAll(() => server.close());

// Neither may show in any result.
test.use({ locale: 'ar-EG', timezoneId: 'Pacific/Kiritimati' });
test.beforeEach(async ({ page }) => {
  await page.goto(server.url);
  await page.evaluate("import('/sdk/filters.js').then((module) => { globalThis.filters = module; })");
});

test('every recorded case gives what Laminas gave', async ({ page }) => {
  const groups: { name: string; options?: object; cases: { input: unknown }[] }[] = vectors('laminas-filters.json');
  const results = await page.evaluate(
    (given) =>
      given.map((group) => ({
        ...group,
        cases: group.cases.map(({ input }) => ({ input, output: filters.filter(group.name, input, group.options) })),
      })),
    groups,
  );
  expect(results).toEqual(groups);
});

test("dates follow the filter's locale and not the browser's", async ({ page }) => {
  const written = await page.evaluate(() =>
    [undefined, 'de_DE'].map((locale) => filters.normalizedToLocalized({ locale })({ year: 2009, month: 4, day: 20 })),
  );
  expect(written).toEqual(['Apr 20, 2009', '20.04.2009']);
});

test('each format comes back whole, and is an error when cut', async ({ page }) => {
  const results = await page.evaluate(async () => {
    const { compress, decompress, gz, tar, zip } = filters;
    const text = Array.from({ length: 50_000 }, (_, index) => `é${index}`).join();
    const adapters = [gz(), gz({ mode: 'deflate' }), gz({ mode: 'gzip' }), zip(), tar()];
    const tryOut = async (adapter: (typeof adapters)[number]) => {
      const [packed, unpack] = [await compress({ adapter })(text), decompress({ adapter })];
      return [(await unpack(packed)) === text, await unpack(packed.subarray(0, 9000)).catch((error) => error.code)];
    };
    return Promise.all(adapters.map(tryOut));
  });
  expect(results).toEqual(Array(5).fill([true, 'corrupt']));
});

test('bzip2 is read, and a bomb of five gigabytes is refused', async ({ page }) => {
  const megabyte = deflateRawSync(Buffer.alloc(1e6), { finishFlush: constants.Z_FULL_FLUSH });
  const results = await page.evaluate(
    async ([packed = [], piece = []]) => {
      const { bz2, decompress, gz } = filters;
      const bomb = new Blob(Array(5000).fill(Uint8Array.from(piece)));
      return [
        await decompress({ adapter: bz2() })(Uint8Array.from(packed)),
        await decompress({ adapter: gz({ mode: 'deflate' }) })(bomb).catch((error) => error.code),
      ];
    },
    [[...greeting], [...megabyte]],
  );
  expect(results).toEqual(['Grüße aus bzip2\n', 'tooLarge']);
});

test('the stored messages open, and a file is encrypted to each kind of public key', async ({ page }) => {
  const opened = await page.evaluate(async ({ key, passphrase, rsa, p256, content }) => {
    const { decrypt, fileDecrypt, fileEncrypt } = filters;
    const results = [
      await decrypt({ key: Uint8Array.from(atob(key.key), (byte) => byte.charCodeAt(0)) })(key.message),
      await decrypt({ passphrase: passphrase.passphrase })(passphrase.message),
    ];
    for (const { publicKey, privateKey, message } of [rsa, p256]) {
      const sealed = await fileEncrypt({ publicKey })(new File([content], 'note.txt'));
      results.push(await decrypt({ privateKey })(message), await (await fileDecrypt({ privateKey })(sealed)).text());
    }
    return results;
  }, stored);
  expect(opened).toEqual(Array(6).fill(stored.content));
});
