// Replies just under the size limit, each in a process with a heap of 512 MB. One that runs out of it fails the suite.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { reportFigure } from '../report.js';

async function run(...args) {
  const script = join(import.meta.dirname, '../http/large-reply.js');
  const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=512', script, ...args]);
  return JSON.parse(stdout);
}

for (const name of await run()) {
  const { outcome, peak } = await run(name);
  reportFigure(`${name}, ${outcome}: peak memory of the process`, peak / 1e6, 'MB');
}
