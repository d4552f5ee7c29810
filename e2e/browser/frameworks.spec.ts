import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';

// West of Greenwich, a Date at midnight UTC is the day before in local time.
test.use({ timezoneId: 'America/Los_Angeles' });

const typed = {
  text: ' Ana ',
  textarea: 'Hello',
  password: 'secret',
  search: 'figs',
  tel: '020 7946 0000',
  email: 'ana@example.com',
  url: 'https://example.com/',
  color: '#3451d1',
  week: '2030-W07',
  month: '2030-07',
  datetime: '2030-05-04T06:30+02:00',
  number: '0',
  date: '2029-12-31',
  german: '2030-05-04',
  time: '09:15',
  local: '2030-05-04T06:30',
  'address.zip': '53111',
  'guests.0': 'bo@example.com',
};
const chosen = { select: 'fr', several: ['de', 'fr'], 'born.day': '09', 'born.month': '03', 'born.year': '1990' };

/** What the server would make of the same controls, except that a number which the framework holds stays one. */
const expected = {
  ...Object.fromEntries(Object.entries(typed).filter(([name]) => !name.includes('.'))),
  text: 'Ana',
  file: 'cv.txt',
  hidden: 'kept',
  number: 3,
  blank: '',
  range: '50',
  date: '2030-01-01',
  german: '04.05.2030',
  time: '09:15:00',
  unticked: '0',
  ticked: '0',
  consent: 'yes',
  radio: 'de',
  select: 'fr',
  boxes: ['fr'],
  several: ['de', 'fr'],
  noFile: null,
  born: '1990-03-09',
  guests: ['bo@example.com'],
};

for (const framework of ['react-hook-form', 'tanstack-form', 'vue']) {
  test(`${framework} holds, validates and submits every kind of element with no conversion`, async ({ page }) => {
    const { outputFiles } = await build({
      entryPoints: [join(import.meta.dirname, `frameworks/${framework}.js`)],
      bundle: true,
      write: false,
    });
    const failures = [];
    page.on('pageerror', ({ message }) => failures.push(message));
    page.on('console', (message) => message.type() === 'error' && failures.push(message.text()));
    await page.setContent('<main></main>');
    await page.addScriptTag({ content: outputFiles[0].text });
    const control = (name, value?) => page.locator(`[name="${name}"]${value ? `[value="${value}"]` : ''}`);
    const faults = () =>
      page.locator('output:not(:empty)').evaluateAll((outputs) => outputs.map(({ dataset }) => dataset.for));

    await expect(control('unticked')).not.toBeChecked();
    await expect(control('ticked')).toBeChecked();
    for (const [name, text] of Object.entries(typed)) await control(name).fill(text);
    for (const [name, choice] of Object.entries(chosen)) await control(name).selectOption(choice);
    for (const box of [control('ticked'), control('consent'), control('radio', 'de'), control('boxes', 'fr')]) {
      await box.click();
    }
    await control('blank').fill('1');
    await control('blank').fill('');
    await control('file').setInputFiles({ name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('hello') });
    await page.getByText('Send').click();
    await expect.poll(faults).toEqual(['number', 'date']);
    expect(await page.evaluate('window.saved')).toBeUndefined();

    await control('number').fill('3');
    await control('date').fill('2030-01-01');
    await page.getByText('Send').click();
    await expect.poll(faults).toEqual([]);
    // React Hook Form holds text unless it is asked for a number.
    const zip = framework === 'react-hook-form' ? '53111' : 53111;
    await expect
      .poll(() => page.evaluate('JSON.parse(window.saved ?? null)'))
      .toEqual({ ...expected, address: { zip } });
    expect(failures).toEqual([]);
  });
}
