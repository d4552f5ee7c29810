import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import { build, type Rolldown } from 'vite';
import { elements, test } from './dom-page.js';

const spec = {
  elements: elements(
    ['code', 'text'],
    ['news', 'checkbox'],
    ['size', 'radio', { options: { value_options: { s: 'Small', l: 'Large' } } }],
  ),
  input_filter: { code: { validators: [{ name: 'Regex', options: { pattern: '/^[A-Z]{3}$/', message: 'Three' } }] } },
};

/** Controlled inputs, of which `code` keeps three capitals of what is typed. A submit empties it. */
const app = `Promise.all([import('/react/react.js'), import('/react/client.js')]).then(([react, client]) => {
  const { createElement: h, StrictMode, useEffect, useRef, useState } = react.default;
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
  client.default.createRoot(document.getElementById('app')).render(h(StrictMode, null, h(App)));
})`;

let chunks: Rolldown.RolldownOutput['output'];

test.beforeAll(async () => {
  const { resolve } = createRequire(import.meta.url);
  const entry = { react: resolve('react'), client: resolve('react-dom/client') };
  const results = await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { write: false, minify: false, lib: { entry, formats: ['es'] } },
  });
  chunks = (results as Rolldown.RolldownOutput[]).flatMap(({ output }) => output) as typeof chunks;
});

test.beforeEach(async ({ page, form }) => {
  for (const { fileName, code } of chunks as Rolldown.OutputChunk[]) {
    await page.route(`**/react/${fileName}`, (route) => route.fulfill({ body: code, contentType: 'text/javascript' }));
  }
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
