// At each of PHP's limits, the page must refuse exactly the submits of which this PHP loses something.
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { afterAll, expect, test } from 'vitest';
import { launchOptions } from '../support/chromium.js';
import { projectRoot } from '../support/entry-points.js';
import { startServer } from './http/server-process.js';

const settings = [
  'upload_max_filesize=2K',
  'post_max_size=8K',
  'max_file_uploads=3',
  'max_input_vars=10',
  'display_errors=0',
];
const php = await startServer((port) => [
  'php',
  ...settings.flatMap((setting) => ['-d', setting]),
  ...['-S', `127.0.0.1:${port}`, '-t', join(projectRoot, 'dist/browser'), join(import.meta.dirname, 'php-limits.php')],
]);
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
afterAll(async () => {
  await browser.close();
  await php.stop();
});

const multipart = { method: 'post', enctype: 'multipart/form-data' };
const values = (count: number) => '<input name="v[]" value="1">'.repeat(count);
const text = (length: number) => `<textarea name="v[]">ü\n${'x'.repeat(length)}</textarea>`;
const files = (...sizes: number[]) => `<input type="file" name="f[]" multiple data-sizes="[${sizes}]">`;
const stated = (bytes: string, name = 'MAX_FILE_SIZE') => `<input type="hidden" name="${name}" value="${bytes}">`;

/** Whether PHP keeps all of a submit that nothing validates, and what the page says to the same submit. */
async function compare(attributes: object, markup: string, button = '<button>') {
  await page.goto(php.url);
  const sent = await page.evaluate(
    async ([attributes, markup]) => {
      const form = Object.assign(document.forms[0], { target: 'reply' }, attributes);
      form.insertAdjacentHTML('beforeend', markup);
      let count = form.querySelectorAll('[name="v[]"]').length;
      for (const input of form.querySelectorAll('[data-sizes]')) {
        const transfer = new DataTransfer();
        for (const size of JSON.parse(input.dataset.sizes))
          transfer.items.add(new File(['x'.repeat(size)], `é${count++}.txt`));
        input.files = transfer.files;
      }
      xnodeForms.configure({});
      await xnodeForms.bindingOf(form);
      const frame = document.querySelector('iframe');
      await new Promise((resolve) => {
        frame.onload = resolve;
        form.submit();
      });
      const isKept = +frame.contentDocument.body.textContent === count;
      form.querySelector('button').click();
      return { isKept, says: [...form.querySelectorAll('li')].map(({ textContent }) => textContent).join(' ') };
    },
    [attributes, markup + button] as const,
  );
  return sent;
}

test.for([
  ['upload_max_filesize', multipart, (n) => files(10, 2048 + n), 'é1.txt is too large. A file may be at most 2 kB.'],
  ['MAX_FILE_SIZE', multipart, (n) => stated('100') + files(100 + n), 'at most 100 bytes'],
  [
    'the last MAX_FILE_SIZE, in any case',
    multipart,
    (n) => stated('5') + stated('100k', 'max_file_size') + files(100 + n),
    '100 bytes',
  ],
  [
    'a MAX_FILE_SIZE that is zero, or after the file',
    multipart,
    (n) => stated('0') + files(2048 + n) + stated('5'),
    '2 kB',
  ],
  ['max_file_uploads', multipart, (n) => files(...Array(3 + n).fill(1)), 'Too many files'],
  [
    'max_file_uploads over inputs, some empty',
    multipart,
    (n) => files() + files(1, 1) + files(1, ...Array(n).fill(1)) + files(),
    'Too many files',
  ],
  ['max_input_vars in a POST', { method: 'post' }, (n) => values(11 + n), 'too many values'],
  ['max_input_vars in a GET', {}, (n) => values(10 + n), 'too many values'],
  ['max_input_vars beside files', multipart, (n) => values(10 + n) + files(1, 1), 'too many values'],
  [
    'the parts of a body, empty files included',
    multipart,
    (n) => files().repeat(3 + n) + values(10),
    'too many values',
  ],
  ['post_max_size', { method: 'post' }, (n) => text(8192 - 20 + n), 'at most 8 kB'],
  ['post_max_size with files', multipart, (n) => files(2000) + files() + text(5761 + n), 'at most 8 kB'],
] as const)('%s is met to the byte or the item', async ([, attributes, markup, message]) => {
  expect(await compare(attributes, markup(0))).toEqual({ isKept: true, says: '' });
  expect(await compare(attributes, markup(1))).toEqual({ isKept: false, says: expect.stringContaining(message) });
});

test('a button that skips the rules is stopped before PHP cuts its data short', async () => {
  const { says } = await compare({ method: 'post' }, values(12), '<button formnovalidate>');
  expect(says).toContain('too many values');
});
