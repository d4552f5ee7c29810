import { expect, type Page } from '@playwright/test';
import { build } from 'esbuild';
import { elements, test } from './page.js';

const spec = {
  elements: elements(
    ['code', 'text'],
    ['news', 'checkbox'],
    ['size', 'radio', { options: { value_options: { s: 'Small', l: 'Large' } } }],
  ),
  input_filter: { code: { validators: [{ name: 'Regex', options: { pattern: '/^[A-Z]{3}$/', message: 'Three' } }] } },
};

/** Controlled inputs, of which `code` keeps three capitals of what is typed. A submit empties it. */
const app = `import('/react.js').then(({ react, createRoot }) => {
  const { createElement: h, StrictMode, useEffect, useRef, useState } = react;
  const form = sdk.createForm(${JSON.stringify(spec)});
  function App() {
    const [state, setState] = useState({ code: '', news: false, size: 'l' });
    const change = (part) => setState((before) => ({ ...before, ...part }));
    const ref = useRef();
    useEffect(() => {
      const onSubmit = async (...given) => { record(...given); change({ code: '' }); };
      window.binding = sdk.bindForm(ref.current, form, { onSubmit });
      return binding.destroy;
    }, []);
    return h('form', { ref },
      h('input', { name: 'code', value: state.code,
        onChange: ({ target }) => change({ code: target.value.toUpperCase().slice(0, 3) }) }),
      h('input', { name: 'news', type: 'checkbox', value: '1', checked: state.news,
        onChange: ({ target }) => change({ news: target.checked }) }),
      ...['s', 'l'].map((size) => h('input', { name: 'size', type: 'radio', value: size, checked: state.size === size,
        onChange: () => change({ size }) })),
      h('output', null, JSON.stringify(state)),
      h('button', null, 'Send'));
  }
  createRoot(document.getElementById('app')).render(h(StrictMode, null, h(App)));
})`;

let bundle: string;

test.beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { default as react } from 'react'; export { createRoot } from 'react-dom/client';",
      resolveDir: import.meta.dirname,
    },
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  bundle = outputFiles[0].text;
});

test.beforeEach(async ({ page, form }) => {
  form.scripts['/react.js'] = bundle;
  await form.load('<div id="app"></div>');
  await page.evaluate(app);
  await page.waitForFunction(() => globalThis.binding);
});

const stateOf = async (page: Page) => JSON.parse(await page.locator('output').innerText());

test('judges what React keeps of a paste, not what was pasted', async ({ page, form }) => {
  await form.submit();
  await page.keyboard.insertText('abc');
  expect(await form.errors('code')).toEqual([]);
  await page.keyboard.insertText('d');
  expect(await form.errors('code')).toEqual([]);
  await page.keyboard.press('Backspace');
  expect(await form.errors('code')).toEqual(['Three']);
});

test("setValues reaches React's state, for checkboxes and radio buttons too", async ({ page }) => {
  for (const values of [
    { code: 'ABC', news: true, size: 's' },
    { code: 'XYZ', news: false, size: 'l' },
  ]) {
    await page.evaluate((given) => binding.setValues(given), values);
    await expect.poll(() => stateOf(page)).toEqual(values);
  }
});

test('a field that React empties after a good submit shows no error', async ({ page, form }) => {
  await form.submit();
  await page.keyboard.type('abc\n');
  await expect(form.control('code')).toHaveValue('');
  expect(await form.submits()).toMatchObject([{ values: { code: 'ABC' } }]);
  expect(await form.errors('code')).toEqual([]);
  await expect(page.locator('[name=code]:invalid')).toHaveCount(1);
});

test('text that an IME is composing is not judged when React renders it', async ({ page, form }) => {
  await form.submit();
  const before = await form.errors('code');
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  expect(await stateOf(page)).toMatchObject({ code: 'に' });
  expect(await form.errors('code')).toEqual(before);
  await session.send('Input.insertText', { text: '二' });
  expect(await form.errors('code')).toEqual(['Three']);
});
