import { allRules, createForm } from 'xnode-sdk/forms';
import { loadForm } from 'xnode-sdk/forms/load';
import { compileForm } from '../../lib/tooling/compile/index.js';
import * as runtime from '../../lib/tooling/compiled/v1.js';

// Node itself runs a compiled module, from a data: URL. That can't import this test's TypeScript, so it is handed over.
globalThis.compiledRuntime = runtime;
const dataUrl = (source: string) => `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;
const runtimeUrl = dataUrl(`export const { ${Object.keys(runtime)} } = globalThis.compiledRuntime;`);

/** The exports of a compiled module's text. */
export const runModule = (source: string) =>
  import(/* @vite-ignore */ dataUrl(source.replace('"xnode-sdk/compiled/v1"', `"${runtimeUrl}"`)));

export const compileAndRun = (spec, options = {}) => runModule(compileForm(spec, { onWarning() {}, ...options }));

/** The three ways from a spec to a form. */
export const waysIn = {
  createForm: async (spec) => createForm(spec, { rules: allRules }),
  loadForm: (spec) => loadForm(spec),
  compileForm: async (spec) => (await compileAndRun(spec)).default,
};
