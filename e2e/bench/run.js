// Usage: npm run bench [-- <suite>…]. Each suite runs in a process of its own, so that none warms up another.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';

const folder = join(import.meta.dirname, 'suites');
const asked = process.argv.slice(2);
const suites = asked.length > 0 ? asked : readdirSync(folder).map((file) => basename(file, '.js'));

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
console.log('Ratios are medians of interleaved rounds, with the middle half in brackets.');
for (const [index, suite] of suites.entries()) {
  console.log(`\n[${index + 1}/${suites.length}] ${suite}`);
  execFileSync(process.execPath, ['--expose-gc', join(folder, `${suite}.js`)], { stdio: 'inherit' });
}
