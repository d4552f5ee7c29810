// Prints the main jobs' results on the built package, as JSON. With --happy-dom, the globals are happy-dom's.
import { pageEntryPoints } from './entry-points.js';
import { runMainJobs } from './main-jobs.js';

if (process.argv.includes('--happy-dom')) {
  const { builtinEnvironments } = await import('vitest/runtime');
  await builtinEnvironments['happy-dom'].setup(globalThis, { happyDOM: { url: 'http://node.test/' } });
}

const load = (name) => import(pageEntryPoints.find((entry) => entry.name === name)?.specifier ?? 'zod/mini');
console.log(
  JSON.stringify(
    await runMainJobs(
      pageEntryPoints.map(({ name }) => name),
      load,
    ),
  ),
);
