import { expect } from '@playwright/test';
import { rulesTag, signUp, test } from './page.js';

const field = (name: string) => `<label>${name} <input name="${name}"></label>`;

for (const type of ['button', 'submit']) {
  test(`a wizard goes on only from a valid step, by Enter too, with type="${type}" buttons`, async ({ page, form }) => {
    const next = `<button type="${type}" data-next-step>Next</button>`;
    const previous = '<button type="button" data-previous-step>Previous</button>';
    await form.withScript(
      `<form method="post">${rulesTag(signUp)}<section data-step>${field('user')}${next}</section>
        <fieldset data-step disabled>${field('extra')}${next}</fieldset>
        <section data-step>${field('password')}${field('confirm')}${previous}<button>Send</button></section></form>`,
      'data-steps',
    );
    await expect(form.control('password')).toBeHidden();
    await page.getByRole('button', { name: 'Next' }).click();
    await expect(page.locator('li')).toHaveCount(1);
    await expect(form.control('user')).toBeFocused();
    await page.keyboard.type('ana\n');
    await expect(page.locator('[data-step]').last()).toBeFocused();
    await expect(page.locator('li')).toHaveCount(0);
    expect(await form.violations()).toEqual([]);

    await page.getByText('Previous').click();
    await page.getByRole('button', { name: 'Next' }).click();
    await page.evaluate(() => binding.setValues({ user: 'a', password: 'abc', confirm: 'abc' }));
    await form.submit();
    await expect(form.control('user')).toBeFocused();
    await page.keyboard.type('na\n');
    await form.control('confirm').press('Enter');
    await expect.poll(() => form.posts).toEqual(['user=ana&password=abc&confirm=abc']);
  });
}

test("a page's own Next button gets its click only when its step is valid", async ({ page, form }) => {
  await form.withScript(
    `<form>${rulesTag(signUp)}<div id="first">${field('user')}</div>${field('password')}
      <button type="button" data-validate-step="#first">Next</button></form>`,
    'data-steps',
  );
  await page.getByText('Next').evaluate((button) => button.addEventListener('click', () => (document.title += '!')));
  await page.getByText('Next').click();
  await expect(form.control('user')).toBeFocused();
  await page.keyboard.type('ana');
  await page.getByText('Next').click();
  await expect(page).toHaveTitle('Form!');
  expect(await page.evaluate(() => xnodeForms.validateStep(binding, ['password']))).toMatchObject({
    valid: false,
    issues: [{ name: 'password', code: 'isEmpty' }],
  });
});
