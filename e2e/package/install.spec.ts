import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { contractFromXml, contractToSource } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import { serve } from '../../unit/support/loopback.js';
import { shopHandlers } from '../../unit/support/services.js';
import { vectorText } from '../../unit/support/vectors.js';
import { installInEmptyProject, packAsBuilt } from '../support/install.js';
import { compileErrors } from './compile.js';
import { checkReadmeExample } from './readme-example.js';

test.setTimeout(600_000);

let scratch: string;
test.beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'xnode-sdk-'));
});
test.afterEach(() => rmSync(scratch, { recursive: true }));

test('installed from npm pack, the README example runs and bundles, and the types hold', async () => {
  const app = installInEmptyProject(scratch, packAsBuilt(scratch));
  checkReadmeExample(app);

  const files = {
    'consumer.ts': readFileSync(join(import.meta.dirname, 'consumer.ts')),
    'everything.ts': readFileSync(join(app, 'everything.js')),
    'shop.ts': contractToSource(contractFromXml(vectorText('shop.xml'), '1.0')),
    'buy.ts': `
      import { createClient } from 'xnode-sdk/contract';
      import { contract } from './shop.js';
      export const buy = (host: string): Promise<number> => createClient(contract, { host }).price({ sku: 'B-7', quantity: 2 });`,
  };
  for (const [name, code] of Object.entries(files)) writeFileSync(join(app, name), code);
  const paths = Object.keys(files).map((name) => join(app, name));
  expect(
    compileErrors(paths, { module: 'Preserve', exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }),
  ).toEqual([]);
  expect(compileErrors(paths, { noEmit: false })).toEqual([]);

  const server = await serve(new XNode().register(vectorText('shop.xml'), shopHandlers).process);
  const { buy } = await import(pathToFileURL(join(app, 'buy.js')).href);
  expect(await buy(server.url)).toBe(5);
  await server.close();
});
