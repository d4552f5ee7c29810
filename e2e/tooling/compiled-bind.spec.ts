import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { compileForm } from 'xnode-sdk/compile';
import { allRules, createForm, renderForm } from 'xnode-sdk/forms';
import { projectRoot } from '../support/entry-points.js';

const spec = {
  elements: [
    { spec: { name: 'nick', options: { label: 'Nick' } } },
    { spec: { name: 'at', type: 'time', options: { label: 'At' } } },
    { spec: { name: 'news', type: 'checkbox', options: { label: 'News' } } },
    { spec: { name: 'sizes', type: 'collection', options: { add_label: 'Add', target_element: { type: 'number' } } } },
    { spec: { name: 'send', type: 'submit', attributes: { value: 'Send' } } },
  ],
  input_filter: { nick: { validators: [{ name: 'Free' }] } },
};

test('a compiled bind has the parts for rows, times, checkboxes and a slow rule of your own', async ({ page }) => {
  const main = `
    const Free = () => async (nick) => (nick === 'ana' ? [{ code: 'taken', message: 'Taken.' }] : []);
    configure({ rules: { validators: { Free } } }).bind(document.forms[0], {
      onSubmit(values) { window.sent = values; },
    });`;
  const contents = compileForm(spec, { ownValidators: ['Free'] }) + main;
  const { outputFiles } = await build({ stdin: { contents, resolveDir: projectRoot }, bundle: true, write: false });
  await page.setContent(renderForm(createForm(spec, { rules: allRules, serverOnly: ['Free'] })));
  await page.addScriptTag({ content: outputFiles[0].text });

  await page.getByLabel('Nick').fill('ana');
  await page.getByLabel('At').fill('09:15');
  await expect(page.getByText('Taken.').first()).toBeVisible();
  await page.getByLabel('Nick').fill('bo');
  await page.getByRole('button', { name: 'Add' }).click();
  await page.locator('[name="sizes[0]"]').fill('1');
  await page.locator('[name="sizes[1]"]').fill('2');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect
    .poll(() => page.evaluate('window.sent'))
    .toMatchObject({ nick: 'bo', at: '09:15:00', news: '0', sizes: ['1', '2'] });
});
