import { readFile } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import { serve } from 'srvx/node';
import bundleSdk from '../../support/bundle-sdk.js';
import { findChromium, launchOptions } from '../../support/chromium.js';
import { script, site } from '../../support/site.js';
import { reportFigure, reportRatio } from '../report.js';

/** Runs in the page. Every form has a frame of its own, so that none hears another's events. */
async function measure() {
  const [{ createForm, renderForm }, { bindForm }, { timeInterleaved }] = await Promise.all(
    ['/sdk/forms.js', '/sdk/dom.js', '/timing.js'].map((path) => import(path)),
  );

  /** Types into the last field but one, which the last must equal. `texts` alternate, and decide what is shown. */
  function typist(size, texts) {
    const names = Array.from({ length: size }, (_, index) => `field${index}`);
    const rules = { filters: [{ name: 'StringTrim' }], validators: [{ name: 'StringLength', options: { min: 3 } }] };
    const form = createForm({
      elements: names.map((name) => ({ spec: { name, type: 'text', options: { label: name } } })),
      input_filter: {
        ...Object.fromEntries(names.map((name) => [name, rules])),
        [names.at(-1)]: { validators: [{ name: 'Identical', options: { token: names.at(-2) } }] },
      },
    });
    const page = document.body.appendChild(document.createElement('iframe')).contentDocument;
    page.body.innerHTML = renderForm(form);
    const binding = bindForm(page.forms[0], form);
    binding.check();
    binding.setValues(Object.fromEntries(names.map((name) => [name, 'abc'])));
    const [input, confirmation] = [...page.querySelectorAll('input')].slice(-2);

    let count = 0;
    return async () => {
      const text = texts[count++ % 2];
      input.value = text;
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
      input.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true }));
      // The mutation observer's turn is part of the cost.
      await Promise.resolve();
      return { text, invalid: [input, confirmation].map((control) => control.hasAttribute('aria-invalid')) };
    };
  }

  const steady = ['abcd', 'abcde'];
  const flipping = ['ab', 'abc'];
  return timeInterleaved(
    {
      steadySmall: typist(50, steady),
      steadyLarge: typist(500, steady),
      flippingSmall: typist(50, flipping),
      flippingLarge: typist(500, flipping),
    },
    {
      check({ text, invalid }, name) {
        if (`${invalid}` !== `${[text.length < 3, text !== 'abc']}`) throw new Error(`${name} misjudged "${text}".`);
      },
    },
  );
}

if (findChromium()) {
  await bundleSdk();
  const timing = await readFile(new URL('../timing.js', import.meta.url), 'utf8');
  const fetch = site((_, path) => (path === '/timing.js' ? script(timing) : undefined));
  const server = await serve({ fetch, hostname: '127.0.0.1', port: 0, silent: true, gracefulShutdown: false }).ready();
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const { steadySmall, steadyLarge, flippingSmall, flippingLarge } = await page.evaluate(measure);
    const target = { atMost: 3 };
    reportRatio('A keystroke, 500 fields / 50, in Chromium', steadyLarge, steadySmall, target);
    reportRatio('The same, when two messages come or go each time', flippingLarge, flippingSmall, target);
    reportFigure('A keystroke among 500 fields, fastest round', Math.min(...steadyLarge) * 1000, 'µs');
  } finally {
    await browser.close();
    await server.close(true);
  }
} else console.log('  Skipped: Chromium was not found. Set CHROMIUM_PATH.');
