// The recipes of the frameworks manual, built by Vite as they stand, and served by PHP.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { build } from 'vite';
import { compileScript, parse } from 'vue/compiler-sfc';
import { allRules, createForm, renderForm } from 'xnode-sdk/forms';
import { startServer } from '../interop/http/server-process.js';
import { projectRoot } from '../support/entry-points.js';
import { test as base } from './app.js';

const manual = readFileSync(join(projectRoot, 'lib/forms/frameworks.md'), 'utf8');
const files = Object.fromEntries(
  [...manual.matchAll(/^```\w+ (\S+\.\w+)\n(.*?)^```$/gms)].map((match) => match.slice(1)),
);
const hasPhp = !spawnSync('php', ['-v']).error;

const mounting = `const props = { record: JSON.parse(new URLSearchParams(location.search).get('record')), onSaved: () => (document.title = 'Saved') };`;
const inReact = (recipe) => `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import Order from './${recipe}';
  ${mounting}
  createRoot(document.querySelector('main')).render(createElement(Order, props));`;
const pages = {
  'react-hook-form': inReact('react-hook-form.tsx'),
  'tanstack-form': inReact('tanstack-form.tsx'),
  vue: `import { createApp } from 'vue'; import Order from './order.js'; ${mounting} createApp(Order, props).mount('main');`,
};

/** Refuses as a Laminas action does, and notes what PHP made of the request. */
const router = `<?php
  if ($_SERVER['REQUEST_METHOD'] !== 'POST') return false;
  $files = array_map(fn($file) => ['tmp_name' => $file['tmp_name'] ? file_get_contents($file['tmp_name']) : ''] + $file, $_FILES);
  file_put_contents('received.json', json_encode(['post' => $_POST, 'files' => $files]));
  $messages = match (true) {
    $_POST['token'] !== 'abc' => ['token' => ['notSame' => 'Reload the page.']],
    end($_POST['lines'])['quantity'] === '99' => ['lines' => [array_key_last($_POST['lines']) => ['quantity' => ['stock' => 'Sold out.']]]],
    default => [],
  };
  http_response_code($messages ? 422 : 200);
  echo json_encode($messages);`;

const test = base.extend({
  site: [
    async ({ app }, use) => {
      const { xnodeForms } = await import(pathToFileURL(join(app.installed, 'dist/tooling/vite/index.js')).href);
      const component = compileScript(parse(files['order.vue']).descriptor, { id: 'order', inlineTemplate: true });
      app.write({ ...files, 'order.js': component.content, 'router.php': router });
      for (const [name, code] of Object.entries(pages)) {
        app.write({ [`${name}.html`]: `<main></main><script type="module">${code}</script>` });
      }
      const input = Object.keys(pages).map((name) => join(app.root, `${name}.html`));
      const plugins = [xnodeForms()];
      await build({
        root: app.root,
        configFile: false,
        logLevel: 'error',
        plugins,
        build: { rolldownOptions: { input } },
      });
      const served = ['-t', join(app.root, 'dist'), join(app.root, 'router.php')];
      const { url, folder, stop } = await startServer((port) => ['php', '-S', `127.0.0.1:${port}`, ...served]);
      await use({ url, received: () => JSON.parse(readFileSync(join(folder, 'received.json'), 'utf8')) });
      await stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

const photo = { name: 'lamp.txt', mimeType: 'text/plain', buffer: Buffer.from('A lamp') };
const visits = {
  creates: {
    record: { token: 'abc' },
    plainValues: { lines: [{}, {}] },
    async fill(page) {
      await page.getByLabel('Title').fill('Tom & René');
      await page.getByLabel('Gift').check();
      await page.getByLabel('Photo').setInputFiles(photo);
      await page.getByLabel('Quantity').first().fill('2');
    },
    post: { title: 'Tom & René', gift: '1', token: 'abc', lines: [{ quantity: '2' }, { quantity: '3' }] },
    upload: { name: 'lamp.txt', tmp_name: 'A lamp', error: 0 },
  },
  edits: {
    record: { id: 7, token: 'abc', title: 'Tom &amp; Jerry', gift: '0', photo: 'old.png', lines: [{ quantity: 5 }] },
    plainValues: { title: 'Tom & Jerry', lines: [{ quantity: 5 }, {}] },
    fill: (page) => expect(page.getByLabel('Gift')).not.toBeChecked(),
    post: { title: 'Tom & Jerry', gift: '0', token: 'abc', lines: [{ quantity: '5' }, { quantity: '3' }] },
    upload: { name: '', error: 4 },
  },
};

const send = (page) => page.getByRole('button', { name: 'Send' }).click();
const alerts = (page) => page.locator('[role=alert]:not(:empty)');

/** What PHP receives from the same form as plain HTML, with no script. */
async function sendPlainForm(page, site, { plainValues, fill }) {
  const form = createForm(JSON.parse(files['order.form.json']), { rules: allRules });
  const html = renderForm(form, {
    values: { token: 'abc', ...plainValues },
    attributes: { action: `${site.url}/orders` },
  });
  await page.setContent(`<meta charset="utf-8">${html.replace('</form>', '<button>Send</button></form>')}`);
  await fill(page);
  await page.getByLabel('Quantity').last().fill('3');
  await send(page);
  await page.waitForURL('**/orders');
  return site.received();
}

test.describe('with PHP', () => {
  test.skip(!hasPhp, 'Install PHP to run these tests.');

  for (const framework of Object.keys(pages)) {
    const open = (page, site, record) =>
      page.goto(`${site.url}/${framework}.html?${new URLSearchParams({ record: JSON.stringify(record) })}`);

    for (const [does, visit] of Object.entries(visits)) {
      test(`${framework} ${does} an order, and PHP receives what a plain form sends`, async ({ page, site }) => {
        await open(page, site, visit.record);
        await visit.fill(page);
        await page.getByRole('button', { name: 'Add' }).click();
        const added = page.getByLabel('Quantity').nth(1);
        await send(page);
        await expect(alerts(page)).toHaveText(['Fill in this field.']);
        await added.fill('99');
        await send(page);
        await expect(
          page
            .locator('div')
            .filter({ has: page.getByLabel('Quantity') })
            .nth(1),
        ).toContainText('Sold out.');
        await added.fill('3');
        await send(page);
        await expect(page).toHaveTitle('Saved');
        await expect(alerts(page)).toHaveCount(0);

        const received = site.received();
        expect(received.post).toEqual(visit.post);
        expect(received.files.photo).toMatchObject(visit.upload);
        expect(await sendPlainForm(page, site, visit)).toEqual(received);
      });
    }

    test(`${framework} sends a form that has no token, and shows what the server says of it`, async ({
      page,
      site,
    }) => {
      await open(page, site, { title: 'Lamp', lines: [{ quantity: 1 }] });
      await send(page);
      await expect(alerts(page)).toHaveText(['Reload the page.']);
      await Promise.all([page.waitForResponse('**/orders'), send(page)]);
    });
  }
});

test('the recipes compile, and a select is typed as its choices', ({ app }) => {
  const choices = { value_options: [{ value: 's' }, { label: 'Large', options: { l: 'L', 2: 'XL' } }] };
  const select = (name, attributes?) => ({ spec: { name, type: 'select', attributes, options: choices } });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowArbitraryExtensions: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
  };
  const usage = `
    import { createForm, type FormValues } from 'xnode-sdk/forms';
    import type { Values } from './shirt.form.json';
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    const isSame = <A, B>(_proof: Same<A, B>) => {};
    const spec = { elements: [{ spec: { name: 'fit', type: 'radio', options: { value_options: { slim: 'Slim' } } } }] } as const;
    createForm(spec);`;
  app.write({
    ...files,
    'shirt.form.json': {
      elements: [select('size'), select('spare'), select('stock', { multiple: true }), select('code')],
      input_filter: { spare: { required: false }, code: { filters: [{ name: 'StringToUpper' }] } },
    },
    'open.ts': `${usage}
      isSame<Values['size'], string>(true);
      isSame<Extract<Values['size'] | FormValues<typeof spec>['fit'], 's' | 'slim'>, 's' | 'slim'>(true);`,
    'exact.ts': `${usage}
      type Size = 's' | 'l' | '2';
      isSame<Values, { size: Size; spare: Size | '' | null; stock: Size[]; code: string }>(true);
      isSame<FormValues<typeof spec>, { fit: 'slim' }>(true);`,
    'open.json': { compilerOptions, files: ['open.ts', 'react-hook-form.tsx', 'tanstack-form.tsx'] },
    'exact.json': { compilerOptions, files: ['exact.ts', 'xnode.d.ts', 'react-hook-form.tsx', 'tanstack-form.tsx'] },
  });
  const run = (...args) => spawnSync(process.execPath, args, { cwd: app.root, encoding: 'utf8' }).stdout;
  run(
    join(app.installed, 'dist/tooling/command/xnode.js'),
    'compile',
    '--types-only',
    'order.form.json',
    'shirt.form.json',
  );
  for (const project of ['open.json', 'exact.json']) {
    const { status, stdout } = spawnSync(
      process.execPath,
      [join(projectRoot, 'node_modules/typescript/bin/tsc'), '-p', project],
      { cwd: app.root, encoding: 'utf8' },
    );
    expect([stdout, status]).toEqual(['', 0]);
  }
});

test('the export script writes a spec, and its check fails once the form has changed', ({ app }) => {
  test.skip(!process.env.LAMINAS_AUTOLOAD, 'Set LAMINAS_AUTOLOAD to an autoloader that has laminas-form.');
  const application = (element) => `<?php namespace App;
    require getenv('LAMINAS_AUTOLOAD');
    require '${projectRoot}/lib/laminas/autoload.php';
    class OrderForm extends \\Laminas\\Form\\Form {
      public function __construct() { parent::__construct(); $this->add(new \\Laminas\\Form\\Element\\${element}('a')); }
    }`;
  const script = (...args) => spawnSync('php', ['export-forms.php', ...args], { cwd: app.root, encoding: 'utf8' });
  app.write({ ...files, 'src/.keep': '', 'vendor/autoload.php': application('Email') });
  expect([script('--check').status, script().status, script('--check').status]).toEqual([1, 0, 0]);
  const command = [
    join(app.installed, 'dist/tooling/command/xnode.js'),
    'compile',
    '--types-only',
    'src/order.form.json',
  ];
  expect(execFileSync(process.execPath, command, { cwd: app.root, encoding: 'utf8' })).toContain(
    'order.form.d.json.ts',
  );
  app.write({ 'vendor/autoload.php': application('Url') });
  expect(script('--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('src/order.form.json is out of date'),
  });
});
