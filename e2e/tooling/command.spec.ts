import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import manifest from '../../package.json' with { type: 'json' };
import { compileErrors } from '../package/compile.js';
import { projectRoot } from '../support/entry-points.js';
import { test } from './app.js';

const node = (app, ...args) => execFileSync(process.execPath, args, { cwd: app.root, encoding: 'utf8' });
const compile = (app, ...args) => node(app, join(app.installed, manifest.bin.xnode), 'compile', ...args);

const number = { filters: [{ name: 'ToInt' }] };
const order = {
  elements: [
    { spec: { name: 'email', type: 'email', options: { label: 'Email' } } },
    { spec: { name: 'age', type: 'number', attributes: { min: 13 } } },
    { spec: { name: 'tags', type: 'select', attributes: { multiple: true }, options: { value_options: ['a'] } } },
    { spec: { name: 'born', type: 'date-select' } },
    { spec: { name: 'options', type: 'text' } },
    { spec: { name: 'secret', type: 'text' } },
    { spec: { name: 'lines', type: 'collection', options: { target_element: { type: 'color' } } } },
  ],
  input_filter: { age: { required: false, ...number }, options: number, secret: { server_only: true } },
};
const exported = {
  exported: 1,
  elements: [
    { spec: { name: 'name', type: 'text' } },
    { spec: { name: 'notInGroup', type: 'text' } },
    { spec: { name: 'copies', type: 'collection', options: { target_element: { type: 'number' } } } },
  ],
  input_filter: [
    { name: 'name', required: true, filters: [{ name: 'StringTrim' }] },
    { name: 'copies', type: 'InputFilter', each: { required: true, ...number } },
    { name: 'slug', required: true, filters: [{ name: 'ToInt', server_only: true }] },
  ],
};

test('the compiled module runs in Node', ({ app }) => {
  app.write({
    'order.form.json': order,
    'run.js': `
      import form from './order.form.js';
      console.log(form.validate({ age: '12' }, { only: ['age'] }).issues[0].code);`,
  });
  expect(compile(app, 'order.form.json')).toBe('order.form.js\norder.form.d.ts\n');
  expect(node(app, 'run.js')).toBe('notGreaterThanInclusive\n');
});

test('values are typed from JSON, in a written module and in an import under Vite', ({ app }) => {
  const exportsFolder = join(projectRoot, 'unit/laminas/exports');
  const exports = readdirSync(exportsFolder).map((name) => [name, readFileSync(join(exportsFolder, name), 'utf8')]);
  app.write({
    ...Object.fromEntries(exports),
    'order.form.json': order,
    'exported.form.json': exported,
    'typed.ts': `
      import form, { bind, configure, type Input, type Values } from './order.form.js';
      import viaVite from './exported.form.json';
      ${exports.map(([name], index) => `import form${index} from './${name}'; form${index}.validate({}).values;`).join('\n')}

      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      const isSame = <A, B>(_proof: Same<A, B>) => {};

      isSame<Values, {
        email: string; age: number | null; tags: string[]; born: string | null; options: number; secret: unknown; lines: string[];
      }>(true);
      isSame<keyof Input['born'], 'day' | 'month' | 'year'>(true);
      const result = viaVite.validate({});
      if (result.valid) isSame<typeof result.values, { name: string; copies: number[]; slug: unknown }>(true);

      bind(document.forms[0]!, { onSubmit: (values) => void values.age?.toFixed() });
      // @ts-expect-error: there is no such field.
      configure({ translator: {} }).bind(document.forms[0]!, { onSubmit: (values) => void values.nope });
      // @ts-expect-error: a refused value may be anything.
      form.validate({}).values.email.length;`,
  });
  compile(app, 'order.form.json');
  compile(app, '--types-only', 'exported.form.json', ...exports.map(([name]) => name));
  const options = { module: 'Preserve', resolveJsonModule: true, allowArbitraryExtensions: true };
  expect(compileErrors([join(app.root, 'typed.ts')], options)).toEqual([]);
});
