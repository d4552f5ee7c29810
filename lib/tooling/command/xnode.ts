#!/usr/bin/env node
import { run } from './run.js';

// The console ignores a closed pipe, so `xnode … | head` ends quietly.
process.exitCode = await run(process.argv.slice(2), {
  print: (text) => console.log('%s', text),
  report: (text) => console.error('%s', text),
});
