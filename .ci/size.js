import { ensureChromium, ensurePackages, run } from './setup.js';

ensurePackages();
// One budget is for what a browser fetches.
await ensureChromium();
run('node', ['e2e/size/check.js', ...process.argv.slice(2)]);
