import { expect } from '@playwright/test';
import { elements, jQuery, libraries, oneField, test } from './page.js';

const city = { elements: elements(['city', 'select', { options: { value_options: { oslo: 'Oslo' } } }]) };
const select = `<form><label for="city">City</label>
  <select id="city" name="city"><option value=""></option><option value="oslo">Oslo</option></select>
  <p><button>Send</button></p></form>`;

for (const { name, files, box, option } of [
  {
    name: 'select2',
    files: ['select2/dist/js/select2.min.js', 'select2/dist/css/select2.min.css'],
    box: '.select2',
    option: '.select2-results__option:has-text("Oslo")',
  },
  {
    name: 'chosen',
    files: ['chosen-js/chosen.jquery.min.js', 'chosen-js/chosen.min.css'],
    box: '.chosen-container',
    option: '.active-result',
  },
]) {
  test.describe(name, () => {
    test.beforeEach(async ({ page, form }) => {
      // Both write style attributes, and neither gives its own search box a name.
      form.policy = "default-src 'self' data:; style-src 'self' 'unsafe-inline'";
      await form.open(city, { markup: libraries(jQuery, ...files) + select });
      await page.evaluate((name) => void $('select')[name]({ width: '200px' }), name);
    });

    test('has the message after it, takes the focus, and a pick ends the error', async ({ page, form }) => {
      const before = (await form.violations()).map(([rule]) => rule);
      await form.submit();
      await expect(page.locator(`${box} + [data-errors-for] li`)).toHaveCount(1);
      await expect(page.locator('[data-errors-for]')).toHaveCount(1);
      await expect(page.locator(`${box} :focus`)).toHaveCount(1);
      expect((await form.violations()).map(([rule]) => rule)).toEqual(before);
      await page.locator(box).click();
      await page.locator(option).click();
      expect(await form.errors('city')).toEqual([]);
      await form.submit();
      expect(await form.submits()).toMatchObject([{ values: { city: 'oslo' } }]);
    });

    test('shows its error when it is left, and not when it opens', async ({ page, form }) => {
      await page.locator(box).click();
      await expect(page.locator(option)).toBeVisible();
      expect(await form.errors('city')).toEqual([]);
      await page.keyboard.press('Escape');
      await page.keyboard.press('Tab');
      await expect.poll(() => form.errors('city')).toHaveLength(1);
    });

    test("follows a script's trigger('change'), which shows no error by itself", async ({ page, form }) => {
      await page.evaluate(() => void $('select').trigger('change'));
      expect(await form.errors('city')).toEqual([]);
      await page.evaluate(() => binding.check());
      await page.evaluate(() => void jQuery.noConflict(true)('select').val('oslo').trigger('change'));
      expect(await form.errors('city')).toEqual([]);
    });
  });
}

for (const firesChange of [true, false]) {
  test(`a pick in a jQuery UI datepicker ends the error, ${firesChange ? 'with' : 'without'} a change event`, async ({
    page,
    form,
  }) => {
    const markup = '<form><label>User <input name="user"></label><button>Send</button></form>';
    form.policy = "default-src 'self' data:; style-src 'self' 'unsafe-inline'";
    await form.open(oneField, { markup: libraries(jQuery, 'jquery-ui/dist/jquery-ui.min.js') + markup });
    await page.evaluate((firesChange) => {
      $('input').datepicker({ showAnim: '', onSelect: firesChange ? null : () => {} });
    }, firesChange);
    await form.submit();
    expect(await form.errors('user')).toHaveLength(1);
    await page.getByRole('link', { name: '15' }).click();
    expect(await form.errors('user')).toEqual([]);
  });
}

/** A custom element that offers nothing but what `ElementInternals` gives a form. `x` is its own objection. */
function defineBox() {
  class TextBox extends HTMLElement {
    static formAssociated = true;
    constructor() {
      super();
      const internals = this.attachInternals();
      const input = document.createElement('input');
      input.ariaLabel = 'User';
      this.attachShadow({ mode: 'open', delegatesFocus: true }).append(input);
      input.addEventListener('input', () => {
        internals.setFormValue(input.value);
        internals.setValidity({ customError: input.value === 'xxx' }, 'No', input);
      });
      internals.setFormValue('');
    }
  }
  customElements.define('text-box', TextBox);
}

for (const order of ['before', 'after']) {
  test(`a custom element defined ${order} the form is bound behaves as an input does`, async ({ page, form }) => {
    await form.load('<form><text-box name="user"></text-box><button>Send</button></form>');
    if (order === 'before') await page.evaluate(defineBox);
    await page.evaluate((spec) => void sdk.bindForm(element, sdk.createForm(spec), { onSubmit: record }), oneField);
    if (order === 'after') await page.evaluate(defineBox);

    const messages = page.locator('text-box + [data-errors-for] li');
    await page.getByRole('textbox').pressSequentially('a');
    expect(await form.errors('user')).toEqual([]);
    await page.keyboard.press('Tab');
    await expect(messages).toHaveText(['Too short']);
    await form.submit();
    await expect(page.getByRole('textbox')).toBeFocused();
    expect(await form.violations()).toEqual([]);

    await page.getByRole('textbox').fill('xxx');
    await expect(messages).toHaveText(['Check this value.']);
    await page.getByRole('textbox').fill('ana');
    await expect(page.locator('li')).toHaveCount(0);
    await form.submit();
    expect(await form.submits()).toMatchObject([{ values: { user: 'ana' } }]);
  });
}
