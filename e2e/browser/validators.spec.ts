import { expect, test } from '@playwright/test';
import { serve } from '../../unit/support/loopback.js';
import { vectors } from '../../unit/support/vectors.js';
import { site } from '../support/site.js';

type Validators = typeof import('xnode-sdk/validators');
declare const sdk: Validators;

// Nothing about the machine may change a verdict.
test.use({ locale: 'tr-TR', timezoneId: 'America/Sao_Paulo' });

let server: Awaited<ReturnType<typeof serve>>;
test.beforeAll(async () => {
  server = await serve(site());
});
test.afterAll(() => server.close());

test.beforeEach(async ({ page }) => {
  await page.goto(server.url);
  await page.evaluate(
    async (path) => void Object.assign(globalThis, { sdk: await import(path) }),
    '/sdk/validators.js',
  );
});

test('Chromium gives Laminas’s verdict on every recorded case', async ({ page }) => {
  const groups: {
    name: string;
    options?: object;
    context?: Record<string, unknown>;
    cases: { input: unknown; codes: string[] }[];
  }[] = vectors('laminas-validators.json');
  const verdicts = await page.evaluate(
    (all) =>
      all.map(({ name, options, context, cases }) =>
        cases.map(({ input }) => `${sdk.validate(name, input, options, context)}` === ''),
      ),
    groups,
  );
  expect(verdicts).toEqual(groups.map(({ cases }) => cases.map(({ codes }) => !codes.length)));
});

for (const type of ['image/png', 'image/jpeg', 'image/webp']) {
  test(`knows and measures a real ${type} under a false name`, async ({ page }) => {
    const issues = await page.evaluate(async (mimeType) => {
      const canvas = new OffscreenCanvas(321, 123);
      canvas.getContext('2d')?.fillRect(0, 0, 50, 50);
      const file = new File([await canvas.convertToBlob({ type: mimeType })], 'notes.txt', { type: 'text/plain' });
      const measure = sdk.imageSize({ maxWidth: 320, message: '%width% by %height%' });
      return sdk.validatorChain([sdk.isImage(), sdk.mimeType({ mimeType }), measure])(file);
    }, type);
    expect(issues).toEqual([{ code: 'fileImageSizeWidthTooBig', message: '321 by 123' }]);
  });
}

test('judges what a file input holds', async ({ page }) => {
  await page.setContent('<form><input type="file" name="photos" multiple></form>');
  const judge = () =>
    page.evaluate(async () => {
      const first = new FormData(document.forms[0]).get('photos');
      const all = document.querySelector('input')?.files;
      const issues = [
        sdk.uploadFile()(first),
        await sdk.isImage()(first),
        sdk.fileCount({ min: 1, max: 1 })(all),
        sdk.filesSize({ max: 9 })(all),
      ];
      return issues.flat().map(({ code }) => code);
    });
  expect(await judge()).toEqual(['fileUploadFileErrorNoFile', 'fileIsImageNotReadable', 'fileCountTooFew']);
  const fake = { name: 'photo.png', mimeType: 'image/png', buffer: Buffer.from('hello') };
  await page.setInputFiles('input', [fake, { ...fake, name: 'other.png' }]);
  expect(await judge()).toEqual(['fileIsImageFalseType', 'fileCountTooMany', 'fileFilesSizeTooBig']);
});
