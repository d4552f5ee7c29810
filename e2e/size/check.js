// Usage: npm run size [-- <part>]. With a part's name, it also lists the modules in each of its bundles.
// A budget gives the `source` of an entry module, or a `bundle` function that answers as `measure` does.
import { readdir } from 'node:fs/promises';
import { measure } from './measure.js';

const [part] = process.argv.slice(2);
const files = part ? [`${part}.js`] : await readdir(new URL('budgets', import.meta.url));
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2).padStart(6)} kB`;

for (const file of files) {
  const { budgets } = await import(`./budgets/${file}`);
  for (const { name, source, bundle, limit, without } of budgets) {
    const { bytes, modules } = bundle ? await bundle() : await measure(source);
    const strays = without ? modules.filter(({ path }) => without.test(path)) : [];
    const passed = bytes <= limit && strays.length === 0;
    console.log(`${passed ? 'ok  ' : 'FAIL'} ${kilobytes(bytes)} of ${kilobytes(limit)}  ${name}`);
    for (const { path } of strays) console.log(`     must not include ${path}`);
    if (part) for (const { path, length } of modules) console.log(`${String(length).padStart(12)} ${path}`);
    if (!passed) process.exitCode = 1;
  }
}
