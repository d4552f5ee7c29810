/// <reference types="vitest/config" />
import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';
import { findPages } from './demo/vite/find-pages.ts';
import { contentSecurityPolicy, layout, pageFiles } from './demo/vite/layout.ts';
import { mountNode } from './demo/vite/mount-node.ts';
import { serveScript } from './demo/vite/serve-script.ts';
import manifest from './package.json' with { type: 'json' };

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const sourceOf = (built: string): string => here(built.replace(/dist(.*)js$/, 'lib$1ts'));

/** Each public specifier, such as `xnode-sdk/uri`, with the source file behind it. */
const entryPoints = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  typeof target === 'string' ? [] : { specifier: manifest.name + subpath.slice(1), source: sourceOf(target.default) },
);
const alias = entryPoints.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

// One output file per source file, unminified, so that users' bundlers drop what they don't import.
const library: UserConfig = {
  build: {
    lib: { entry: [...entryPoints.map(({ source }) => source), sourceOf(manifest.bin.xnode)], formats: ['es'] },
    target: 'es2022',
    minify: false,
    rolldownOptions: {
      external: (id) => id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
      // On a busy machine it would warn that the build is slow.
      checks: { bundlerTimings: false },
      // An inlined constant leaves a bare import behind, which esbuild warns about in users' builds.
      optimization: { inlineConst: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: here('lib'),
        entryFileNames: '[name].js',
        // Users' bundlers inline a `const`, but not a `var`.
        topLevelVar: false,
        // Editors read the documentation from the declarations.
        comments: { jsdoc: false },
      },
    },
  },
};

/** Tests that replace a module of lib, and so can't share it. */
const mocking = 'unit/**/*.mocked.test.ts';

const tests: UserConfig = {
  resolve: { alias },
  test: {
    testTimeout: 30_000,
    // The rules run three times, and are transformed once.
    experimental: { fsModuleCache: true, fsModuleCachePath: here('.cache/vitest') },
    projects: [
      // Nothing in lib happens at import time, so test files can share its modules instead of loading them again.
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['unit/**/*.test.ts'],
          exclude: [mocking],
          isolate: false,
          setupFiles: 'unit/support/restore-globals.js',
        },
      },
      { extends: true, test: { name: 'unit-mocked', include: [mocking] } },
      {
        extends: true,
        test: { name: 'interop', include: ['e2e/{interop,laminas,parity,zend}/**/*.test.ts'], hookTimeout: 120_000 },
      },
      {
        extends: true,
        test: {
          name: 'engines',
          include: ['e2e/engines/**/*.test.ts'],
          globalSetup: 'e2e/support/bundle-sdk.js',
          hookTimeout: 120_000,
        },
      },
    ],
  },
};

// With Vite's own CORS handling off, the node's policy is the one that other origins meet.
const demoServer = { host: '127.0.0.1', cors: false, headers: { 'Content-Security-Policy': contentSecurityPolicy } };

const demo: UserConfig = {
  root: here('demo'),
  base: './',
  appType: 'mpa',
  cacheDir: here('.cache/vite'),
  resolve: { alias },
  plugins: [layout(), findPages(), serveScript(here('.')), mountNode('/xnode', '/node/node.ts')],
  server: demoServer,
  preview: demoServer,
  // The policy allows no data: URLs, so small assets stay files.
  build: { assetsInlineLimit: 0, rolldownOptions: { input: pageFiles.map((file) => here(`demo/${file}`)) } },
};

export default defineConfig(({ mode }) => (mode === 'library' ? library : mode === 'test' ? tests : demo));
