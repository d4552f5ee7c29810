import { afterAll, beforeAll, describe } from 'vitest';
import { startChromium, startFirefox } from './puppeteer.js';
import { startWebKit } from './webkit.js';

const engines = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

/**
 * Declares the same tests for each engine. Their `page` has `goto(url)`, `click(selector)`, `type(selector, text)`,
 * and `run(script, argument)`, which takes and gives JSON. The script loads a module with `load(url)`.
 */
export function inEachEngine(declare) {
  describe.each(Object.keys(engines))('%s', (engine) => {
    const page = {
      async run(script, argument = null) {
        // Vitest rewrites `import()` in a test's functions, so they can't call it themselves.
        const call = `(async (load) => (${script})(JSON.parse(${JSON.stringify(JSON.stringify(argument))})))`;
        const { value, error } = JSON.parse(
          await page.evaluate(`${call}((url) => import(url)).then(
            (value) => JSON.stringify({ value }),
            (error) => JSON.stringify({ error: error + '\\n' + error.stack }),
          )`),
        );
        if (error) throw new Error(`In ${engine}: ${error}`);
        return value;
      },
    };
    beforeAll(async () => void Object.assign(page, await engines[engine]()));
    afterAll(() => page.close?.());
    declare(page, engine);
  });
}
