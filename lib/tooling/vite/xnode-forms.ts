import { relative } from 'node:path';
import type { Plugin } from 'vite';
import { warnOfUnknownOptions } from '../../options/spelling.js';
import type { CompileOptions } from '../compile/compile-form.js';
import { runtimePath } from '../compile/module-text.js';
import { compileFile } from '../files/compile-file.js';
import { jsonDeclarationsFile, writeOutput } from '../files/output-file.js';

/** Options of {@link xnodeForms}. They hold for every spec. */
export interface XnodeFormsOptions extends Omit<CompileOptions, 'onWarning'> {
  /** Writes the types of each imported spec beside it, as `sign-up.form.d.json.ts`. */
  types?: boolean | undefined;
}

// A compiled form gets an id that doesn't end in .json, or Vite would parse the module as JSON.
const prefix = '\0xnode-form:';
const suffix = '.js';
const idOf = (file: string): string => prefix + file + suffix;
const fileOf = (id: string | undefined): string | undefined =>
  id?.startsWith(prefix) ? id.slice(prefix.length, -suffix.length) : undefined;

/**
 * A Vite plugin that compiles each `*.form.json` as it is imported. A mistake in a spec fails the build.
 *
 * @example
 * ```ts no-run
 * import { xnodeForms } from 'xnode-sdk/vite';
 *
 * // In vite.config.ts. A module can then say: import form, { bind } from './sign-up.form.json';
 * export default { plugins: [xnodeForms()] };
 * ```
 */
export function xnodeForms(options: XnodeFormsOptions = {}): { name: string } {
  const { types, elements, ownFilters, ownValidators, serverOnly } = options;
  warnOfUnknownOptions('xnodeForms', options, ['types', 'elements', 'ownFilters', 'ownValidators', 'serverOnly']);
  let root = '';

  const plugin: Plugin = {
    name: 'xnode-forms',
    enforce: 'pre',
    config() {
      // Vite's scan for packages doesn't see into a spec, and would reload the page on meeting this one late.
      const isInstalled = import.meta.url.includes('/node_modules/');
      return {
        optimizeDeps: { include: isInstalled ? [runtimePath] : [] },
        // A build bundles each worker apart, with none of the page's plugins.
        worker: { plugins: () => [xnodeForms(options)] },
      };
    },
    configResolved(config) {
      root = config.root;
    },
    async resolveId(source, importer, context) {
      if (fileOf(source)) return source;
      const importingSpec = fileOf(importer);
      // The package is found from the spec's folder, which in a monorepo may be outside the root.
      if (importingSpec) return this.resolve(source, importingSpec, { ...context, skipSelf: true });
      if (!/\.form(\.json)?$/.test(source) || ('scan' in context && context.scan)) return undefined;
      const resolved = await this.resolve(source, importer, { ...context, skipSelf: true });
      const file = resolved?.id.replace(/\?.*/, '');
      // Without its extension, './sign-up.form' may as well be a script.
      return file?.endsWith('.form.json') && !resolved?.external ? idOf(file) : resolved;
    },
    async load(id) {
      const file = fileOf(id);
      if (!file) return undefined;
      this.addWatchFile(file);
      const compiled = await compileFile(file, relative(root, file), {
        elements,
        ownFilters,
        ownValidators,
        serverOnly,
      });
      for (const warning of compiled.warnings) this.warn(warning);
      if (types && !file.includes('/node_modules/'))
        await writeOutput(jsonDeclarationsFile(file), compiled.declarations);
      return compiled.module;
    },
    handleHotUpdate({ file, modules, server }) {
      // A spec that failed to compile has no recorded files yet, and mending it must still reach the page.
      const compiled = server.moduleGraph.getModuleById(idOf(file));
      return compiled ? [...modules, compiled] : undefined;
    },
  };
  return plugin;
}
