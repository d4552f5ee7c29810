import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { oneField, rulesTag, test } from './page.js';

const formOf = (tag: string) =>
  `<form method="post">${tag}<label>User <input name="user" value="a"></label><button>Send</button></form>`;
const tag = '<script type="module" src="/xnode/forms.js"></script>';

test('binds a form that comes later, anew when its content is replaced, and lets go when it leaves', async ({
  page,
  form,
}) => {
  await form.visit(tag);
  await page
    .locator('main')
    .evaluate((main, html) => main.insertAdjacentHTML('beforeend', html), formOf(rulesTag(oneField)));
  await expect(page.locator('form')).toHaveAttribute('novalidate');
  await form.submit();
  expect(await form.errors('user')).toEqual(['Too short']);

  await page.evaluate(
    async (html) => {
      globalThis.element = document.forms[0];
      element.innerHTML = html;
      await xnodeForms.bindingOf(element);
    },
    formOf(rulesTag({ input_filter: { user: {} } })),
  );
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['user=a']);
  await page.evaluate(() => element.remove());
  expect(await page.evaluate(() => element.noValidate)).toBe(false);
});

for (const [fault, content] of [
  ['is no JSON', '<script type="application/json" data-form-rules>{</script>'],
  ['names an unknown rule', rulesTag({ input_filter: { user: { validators: [{ name: 'Nonsense' }] } } })],
  ['needs a file that is missing', rulesTag({ ...oneField, page: { steps: true } })],
]) {
  test.describe(() => {
    test.use({ ownTab: fault.includes('missing') });
    test(`a form whose spec ${fault} is reported, and still submits`, async ({ form }) => {
      if (fault.includes('missing')) {
        form.answer = ({ url }) => (url.includes('/chunks') ? new Response(null, { status: 404 }) : undefined);
      }
      await form.visit(formOf(content) + tag);
      await expect.poll(() => form.logs).toContainEqual(expect.stringContaining('could not bind a form'));
      await form.submit();
      await expect.poll(() => form.posts).toEqual(['user=a']);
    });
  });
}

const ownRule = { exported: 1, input_filter: { user: { required: true, validators: [{ name: 'Even' }] } } };
const rules = `{ validators: { Even: () => async (value) => (value.length % 2 ? [{ code: 'odd', message: 'Odd' }] : []) } }`;

test('a script that loads first gets the binding by an event, or by an import under another address', async ({
  page,
  form,
}) => {
  form.scripts['/first.js'] = `const bindings = (window.bindings = []);
    document.addEventListener('xnode:bound', ({ detail }) => bindings.push(detail.binding));
    import('/xnode/forms.js?v=2').then(async ({ configure, bindingOf }) => {
      configure({ rules: ${rules} });
      await new Promise((resolve) => document.readyState === 'loading' ? addEventListener('DOMContentLoaded', resolve) : resolve());
      bindings.push(await bindingOf(document.forms[0]));
    });`;
  await form.withScript(`<script src="/first.js"></script>${formOf(rulesTag(ownRule))}`);
  await expect.poll(() => page.evaluate('bindings.map((each) => each === binding)')).toEqual([true, true]);
  await form.submit();
  await expect(page.locator('li')).toHaveText(['Odd']);
});

test("a rule is the server's until a later script supplies it, and the binding stays the same", async ({
  page,
  form,
}) => {
  await form.withScript(formOf(rulesTag(ownRule)));
  await form.submit();
  await expect.poll(() => form.posts).toEqual(['user=a']);
  await page.evaluate(`xnodeForms.configure({ rules: ${rules} }, element)`);
  expect(await page.evaluate(async () => binding === (await xnodeForms.bindingOf(element)))).toBe(true);
  await page.evaluate(() => binding.check());
  await expect(page.locator('li')).toHaveText(['Odd']);
});

test("a form's options win over the page's, a mistyped one is reported, and a refusal is announced", async ({
  page,
  form,
}) => {
  const spec = { ...oneField, page: { summary: { title: 'Own' } } };
  await form.withScript(formOf(rulesTag(spec)), 'data-summary="Shared" data-sumary data-turbo-track="reload"');
  await page.evaluate(() =>
    document.addEventListener('xnode:refused', ({ detail }) => (window.refused = detail.issues)),
  );
  await form.submit();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Own');
  expect(await page.evaluate('refused')).toMatchObject([{ name: 'user', message: 'Too short' }]);
  expect(form.logs).toEqual(['forms.js has no option "sumary", and ignores it. Did you mean "summary"?']);
});

test("the manual's script supplies a rule and sets a value", async ({ form }) => {
  const manual = readFileSync(new URL('../../../lib/dom/script/README.md', import.meta.url), 'utf8');
  form.scripts['/own.js'] = /<script type="module">(.*?)<\/script>/s.exec(manual)[1];
  const spec = { exported: 1, input_filter: { seats: { required: true, validators: [{ name: 'Even' }] } } };
  await form.visit(`<form name="order">${rulesTag(spec)}<input name="seats"><button>Send</button></form>
    ${tag}<script type="module" src="/own.js"></script>`);
  await expect(form.control('seats')).toHaveValue('2');
  await form.control('seats').fill('3');
  await form.submit();
  expect(await form.errors('seats')).toEqual(['Enter an even number.']);
});
