import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { contractFromXml, contractToSource } from 'xnode-sdk/contract';
import { exampleXml } from '../../../unit/support/services.js';
import { compileErrors } from '../../package/compile.js';
import { projectRoot } from '../../support/entry-points.js';

/** An application that has the built package, and `zod` as its only copy of zod. */
function install(zod) {
  const folder = mkdtempSync(join(tmpdir(), 'xnode-zod-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { dependencies } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  expect(dependencies).not.toHaveProperty('zod');
  for (const name of [...Object.keys(dependencies), '@tanstack/query-core', 'zod']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(projectRoot, 'node_modules', name === 'zod' ? zod : name)), link);
  }
  for (const part of ['package.json', 'dist']) {
    cpSync(join(projectRoot, part), join(folder, 'node_modules/xnode-sdk', part), { recursive: true });
  }
  return folder;
}

const application = `
import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { createClient, defineService, lambda } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod';
import { contract } from './generated.mjs';

const hotel = defineService({
  name: 'hotel',
  version: '1.0',
  actions: {
    book: {
      arguments: z.object({ from: z.int(), to: z.int().default(9) }).refine(({ from, to }) => from < to),
      returns: z.int(),
    },
    upload: { arguments: { file: z.file(), code: z.optional(lambda()) }, returns: z.string() },
    ping: {},
  },
});
const node = new XNode()
  .register(hotel, { book: ({ from, to }) => to - from, upload: ({ file }) => file.text(), ping() {} })
  .register(contract, { foo: ({ value }) => value });
const options = { host: 'http://node.test/', fetch: node.process };
const client = createClient(hotel, options);

export function mistakes() {
  // @ts-expect-error
  client.book({ from: '1' });
  // @ts-expect-error
  client.book();
  // @ts-expect-error
  client.ping({}, { timeuot: 1 });
  // @ts-expect-error
  book.mutate({ to: 1 });
}

const queries = new QueryClient({ defaultOptions: { mutations: { gcTime: 0 } } });
const book = new MutationObserver(queries, { mutationFn: client.book });
new MutationObserver(queries, { mutationFn: client.ping });
const nights: number = await book.mutate({ from: 2 });
const refusal = await client.book({ from: 10 }, { checkArguments: false }).catch((error) => error.code);
const text: string = await client.upload({ file: new File(['hi'], 'a.txt') });
const id: number | bigint = await createClient(contract, options).foo({ value: 2n ** 63n - 1n });
console.log([nights, refusal, text, id].join());
`;

test.each(['zod-4.1', 'zod'])('an application on %s compiles and runs', { timeout: 180_000 }, (zod) => {
  const folder = install(zod);
  writeFileSync(join(folder, 'generated.mts'), contractToSource(contractFromXml(exampleXml)));
  writeFileSync(join(folder, 'app.mts'), application);
  expect(compileErrors([join(folder, 'app.mts')], { noEmit: false })).toEqual([]);
  const output = execFileSync(process.execPath, [join(folder, 'app.mjs')], { encoding: 'utf8' });
  expect(output).toBe('7,107,hi,9223372036854775807\n');
});

const generate = `
import { contractFromNode, contractToSource, createClient, defineService } from 'xnode-sdk/contract';
import { XNode } from 'xnode-sdk/server';
import * as z from 'zod';
import { shaped } from './shaped.mjs';

const tree = z.object({ size: z.int().overwrite((size) => size * 2), get children() { return z.array(tree); } });
const sizes = defineService({ name: 'sizes', version: '1.0', actions: { get: { returns: tree } } });
const { process: fetch } = new XNode()
  .register(shaped, Object.fromEntries(Object.keys(shaped.actions).map((name) => [name, () => null])))
  .register(sizes, { get: () => ({ size: 1, children: [{ size: 2, children: [] }] }) });
const host = 'http://node.test/';
console.log('// ' + JSON.stringify(await createClient(sizes, { host, fetch }).get()));
console.log(contractToSource(await contractFromNode(host, 'shaped', '*.*', { fetch })));
`;

const comparison = (names) => `
import type { ArgumentsInput, ReturnOutput } from 'xnode-sdk/contract';
import type { contract } from './generated.mjs';
import type { shaped } from './shaped.mjs';

type Same<A, B> = 0 extends 1 & (A | B) ? false : [A, B] extends [B, A] ? true : false;
type Ours = typeof shaped.actions;
type Theirs = typeof contract.actions;
${names.map((name) => `export const ${name}: [Same<ArgumentsInput<Ours['${name}']>, ArgumentsInput<Theirs['${name}']>>, Same<ReturnOutput<Ours['${name}']>, ReturnOutput<Theirs['${name}']>>] = [true, true];`).join('\n')}
`;

test.each(['zod-4.1', 'zod'])('a generated contract on %s is typed like the original', { timeout: 180_000 }, (zod) => {
  const folder = install(zod);
  const original = readFileSync(join(projectRoot, 'unit/contract/shaped-service.ts'), 'utf8');
  writeFileSync(join(folder, 'shaped.mts'), original);
  writeFileSync(
    join(folder, 'shaped.mjs'),
    ts.transpile(original, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 }),
  );
  writeFileSync(join(folder, 'generate.mjs'), generate);
  const source = execFileSync(process.execPath, [join(folder, 'generate.mjs')], { encoding: 'utf8' });
  expect(source).toContain('{"size":2,"children":[{"size":4,"children":[]}]}');
  expect(source).toContain("z.partialRecord(z.enum(['red', 'green']), z.int32())");

  const names = source.match(/(?<=^ {4})\w+(?=: \{$)/gm);
  expect(names).toContain('json');
  writeFileSync(join(folder, 'generated.mts'), source);
  writeFileSync(join(folder, 'compare.mts'), comparison(names));
  expect(compileErrors([join(folder, 'compare.mts')], { skipLibCheck: true })).toEqual([]);
});
