import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, type Page } from '@playwright/test';
import { XNode } from 'xnode-sdk/server';
import { listen, serve } from '../../unit/support/loopback.js';
import { expectAccessible, inEachCopy, paneText, test } from '../support/demo.js';

const run = promisify(execFile);
const awkward = `it's "$(touch made)" \`touch made\`; $HOME \\ ! é`;

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test.beforeEach(async ({ page }) => {
  await page.goto('explorer/');
  await expect(page.getByLabel('kilograms')).toBeVisible({ timeout: 30_000 });
});

async function explore(page: Page, host: string, service: string): Promise<void> {
  await page.getByLabel('Node URL').fill(host);
  await page.getByRole('textbox', { name: 'Service' }).fill(service);
  await page.keyboard.press('Enter');
}

const call = (page: Page) => page.getByRole('button', { name: 'Call', exact: true }).click();

async function copied(page: Page, title: string): Promise<string> {
  await page.getByRole('button', { name: `Copy ${title}` }).click();
  await expect(page.getByText('Copied')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

inEachCopy(() => {
  test("lists a service's versions, info and actions, and changes version by keyboard", async ({ page }) => {
    await expect(page.locator('#versions label')).toHaveText(['1.0', '1.2', '1.10']);
    await expect(page.locator('#info')).toContainText('made-up courier');
    await expect(page.locator('#actions label')).toHaveText(['quote', 'arrival', 'label', 'echo']);
    await page.getByLabel('1.10').press('ArrowLeft');
    await expect(page.locator('#actions label')).toHaveText(['quote', 'arrival']);
    await expect(page.getByLabel('1.2')).toBeFocused();
    expect(await copied(page, 'Contract')).toMatch(/defineService.*version: '1\.2'.*sent: z\.date\(\)/s);
  });

  test('calls an action, and shows its value or its exception with the wire', async ({ page }) => {
    await page.getByLabel('kilograms').fill('2.5');
    await page.getByLabel('express').selectOption('true');
    await call(page);
    await expect(paneText(page, 'Value')).toHaveText('11');
    await expect(paneText(page, 'Request')).toHaveText(/Service: parcels;1\.10.*kilograms=2\.5&express=1/s);
    await expectAccessible(page);
    await page.getByLabel('kilograms').fill('31');
    await call(page);
    await expect(page.locator('#action .notice')).toHaveText(/^Exception 20.*30 kg/);
  });

  test('sends every type, and puts text that is not of its type beside its field', async ({ page }) => {
    await page.getByLabel('echo').check();
    const values = { text: 'é', count: '3', weight: '0.5', sent: '2024-02-29T23:05:09Z', photo: 'aGk=', rule: 'x' };
    for (const [name, text] of Object.entries({ ...values, address: '{"a":1}', items: '[1,' })) {
      await page.getByLabel(name, { exact: true }).fill(text);
    }
    await page.getByLabel('fragile').selectOption('false');
    await page.getByLabel('nothing').selectOption('null');
    await call(page);
    await expect(page.getByLabel('items')).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page);

    await page.getByLabel('items').fill('[1]');
    await call(page);
    await expect(paneText(page, 'Request')).toContainText(
      'text;4,count;2,weight;3,fragile;1,sent;9,nothing;0,items;5,address;6,photo;8,rule;7',
    );
    await expect(paneText(page, 'Value')).toContainText("text: 'é', count: 3, weight: 0.5, fragile: false");
  });

  test('tells a refused origin from a node that cannot be reached, and from a missing service', async ({ page }) => {
    const status = page.locator('#status');
    const shut = await serve(new XNode().process);
    const dead = await listen((request) => request.socket.destroy());
    try {
      await explore(page, shut.url, 'Test');
      await expect(status).toContainText(`add '${new URL(page.url()).origin}' to cors.origins`);
      await expectAccessible(page);
      await explore(page, dead.url, 'Test');
      await expect(status).toContainText('The node cannot be reached');
      await explore(page, '/xnode', 'nothing');
      await expect(status).toContainText('The node has no such service');
      await explore(page, '/xnode', 'Test');
      await call(page);
      await expect(paneText(page, 'Value')).toHaveText('true');
    } finally {
      await Promise.all([shut.close(), dead.close()]);
    }
  });
});

test("the copied curl and TypeScript repeat a call, whatever its values and the node's names hold", async ({ page }, {
  outputDir,
}) => {
  const action = `<b>é'$(touch made)`;
  const xml = `<xhttp xmlns="http://www.xhttp.org/schema" version="1.0"><schema version="1.0">
    <info name="service" value="odd"/>
    <action name="${action.replace('<', '&lt;')}" function="repeat">
      <argument name="text" type="4" use="required"/><return type="4"/>
    </action></schema></xhttp>`;
  const node = new XNode({ cors: { origins: [new URL(page.url()).origin] } });
  const server = await serve(node.register(xml, { repeat: ({ text }) => text }).process);
  mkdirSync(outputDir, { recursive: true });
  const options = { cwd: outputDir, env: { PATH: process.env.PATH } };
  try {
    await explore(page, `${server.url}/?a[1-2]=$(touch%20made)`, 'odd');
    await expect(page.getByRole('heading', { name: action })).toBeVisible();
    await page.getByLabel('text', { exact: true }).fill(awkward);
    for (const method of ['POST', 'GET']) {
      await page.getByLabel(method).check();
      await call(page);
      await expect(paneText(page, 'Request')).toContainText(`${method} /`);
      const { stdout } = await run('sh', ['-c', await copied(page, 'curl')], options);
      expect(stdout.split('\r\n\r\n').slice(1)).toEqual([awkward]);
      expect(readdirSync(outputDir)).toEqual([]);
    }
    // The folder is inside the package, so the import finds the build.
    writeFileSync(`${outputDir}/call.mjs`, await copied(page, 'TypeScript'));
    expect((await run(process.execPath, ['call.mjs'], options)).stdout).toBe(`${awkward}\n`);
  } finally {
    await server.close();
  }
});

test('takes an exponent, keeps the action across versions, and drops a result when a call is refused', async ({
  page,
}) => {
  await page.getByLabel('kilograms').fill('1e-7');
  await call(page);
  await expect(paneText(page, 'Value')).toHaveText('4.5');
  await page.getByLabel('kilograms').fill('');
  await call(page);
  await expect(paneText(page, 'Value')).toHaveCount(0);

  await page.getByLabel('arrival').check();
  await page.getByLabel('days').fill('3');
  await page.getByLabel('1.2').check();
  await expect(page.locator('#actions label')).toHaveCount(2);
  await expect(page.getByLabel('arrival')).toBeChecked();
  await expect(page.getByLabel('days')).toHaveValue('3');
});
