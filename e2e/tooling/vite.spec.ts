import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { build, createLogger, createServer } from 'vite';
import { test } from './app.js';

const specWith = (options) => ({
  elements: [{ spec: { name: 'nick' } }],
  input_filter: { nick: { validators: [{ name: 'StringLength', options }] } },
});

const pageFiles = {
  'index.html': '<form><input name="nick"><button>Send</button></form><script type="module" src="/main.js"></script>',
  'main.js': `
    import { bind } from './forms/nick.form.json';
    let binding = bind(document.forms[0]);
    window.bindings = 1;
    import.meta.hot?.accept('./forms/nick.form.json', (module) => {
      if (!module) return;
      binding.destroy();
      binding = module.bind(document.forms[0]);
      window.bindings++;
    });`,
};

async function configFor(app, pluginOptions?) {
  const { xnodeForms } = await import(pathToFileURL(join(app.installed, 'dist/tooling/vite/index.js')).href);
  const logged = [];
  const log = (message) => logged.push(message);
  const customLogger = { ...createLogger('silent'), warn: log, error: log, info: log };
  const server = { host: '127.0.0.1', port: 0 };
  return {
    logged,
    config: { root: app.root, configFile: false, customLogger, server, plugins: [xnodeForms(pluginOptions)] },
  };
}

test('an edited spec reaches the open page, and so do a mistake and its mending', async ({ app, page }) => {
  app.write({ ...pageFiles, 'forms/nick.form.json': specWith({ min: 3 }) });
  const { config, logged } = await configFor(app);
  const server = await (await createServer(config)).listen();
  async function expectMessage(bindings, message) {
    await page.waitForFunction((count) => window.bindings === count, bindings);
    await page.fill('input', 'a');
    await page.click('button');
    await expect(page.locator('form')).toContainText(message);
  }
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expectMessage(1, 'Use 3 or more characters.');
    app.write({ 'forms/nick.form.json': specWith({ min: 5 }) });
    await expectMessage(2, 'Use 5 or more characters.');
    expect(logged.join('\n')).not.toContain('reloading');

    app.write({ 'forms/nick.form.json': specWith({ min: 'x' }) });
    const overlay = page.locator('vite-error-overlay .message-body');
    await expect(overlay).toContainText('nick.form.json: Form spec, at input_filter.nick.validators[0]');
    app.write({ 'forms/nick.form.json': specWith({ min: 7 }) });
    await expectMessage(3, 'Use 7 or more characters.');

    // A page that starts on a broken spec has no module to replace, so it is reloaded.
    app.write({ 'forms/nick.form.json': '{' });
    await expect(overlay).toContainText('Line 1');
    await page.reload();
    await expect(overlay).toContainText('Line 1');
    app.write({ 'forms/nick.form.json': specWith({ min: 9 }) });
    await expectMessage(1, 'Use 9 or more characters.');
  } finally {
    await server.close();
  }
});

test('a build ships no reader, prints warnings, writes types, and leaves other JSON alone', async ({ app }) => {
  app.write({
    ...pageFiles,
    'main.js': `${pageFiles['main.js']}
      import other from './other.json';
      import text from './forms/raw.form.json?raw';
      console.log(other.word, text);`,
    'other.json': { word: 'plain-json' },
    'forms/raw.form.json': '"raw-text"',
    'forms/nick.form.json': specWith({ mni: 3 }),
  });
  const { config, logged } = await configFor(app, { types: true });
  const [{ code }] = (await build({ ...config, logLevel: 'warn', build: { write: false } })).output;
  expect(code).toMatch(/plain-json[\s\S]*raw-text/);
  expect(code).not.toContain('input_filter"');
  expect(logged.join('\n')).toMatch(/nick\.form\.json: .*validators\[0\]\.options\.mni: .*Did you mean "min"/);
  expect(readFileSync(join(app.root, 'forms/nick.form.d.json.ts'), 'utf8')).toContain('FormValues<Spec>');
});

test('a spec is compiled without its extension, and in a worker', async ({ app }) => {
  app.write({
    ...pageFiles,
    'main.js': `
      import form from './forms/nick.form';
      import { word } from './script.form';
      console.log(form.validate({}), word, new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }));`,
    'script.form.js': "export const word = 'a-script';",
    'worker.js': "import form from './forms/nick.form.json'; postMessage(form.validate({}));",
    'forms/nick.form.json': specWith({ min: 3 }),
  });
  const { config } = await configFor(app);
  const { output } = await build({ ...config, logLevel: 'warn', build: { write: false } });
  const scripts = output
    .filter(({ fileName }) => fileName.endsWith('.js'))
    .map(({ code, source }) => `${code ?? source}`);
  expect(scripts.map((code) => code.includes('stringLengthTooShort'))).toEqual([true, true]);
  expect(scripts[0]).toContain('a-script');
});

test('a mistake fails the build, with the file and the path', async ({ app }) => {
  app.write({ ...pageFiles, 'forms/nick.form.json': specWith({ min: 5, max: 2 }) });
  const { config } = await configFor(app);
  await expect(build({ ...config, logLevel: 'warn', build: { write: false } })).rejects.toThrow(
    /nick\.form\.json: Form spec, at input_filter\.nick\.validators\[0\]: .*"max"/,
  );
});

test('a spec outside the root is compiled for a server too', async ({ app }) => {
  app.write({
    'site/check.js': `
      import form from '../forms/nick.form.json';
      export const { issues } = form.validate({ nick: 'a' });`,
    'forms/nick.form.json': specWith({ min: 3 }),
  });
  const { config } = await configFor(app);
  const server = await createServer({
    ...config,
    root: join(app.root, 'site'),
    server: { middlewareMode: true, ws: false },
  });
  try {
    expect((await server.ssrLoadModule('/check.js')).issues).toMatchObject([{ code: 'stringLengthTooShort' }]);
  } finally {
    await server.close();
  }
});
