import { ensureChromium, ensurePackages, ensureSystemPackages, run, succeeds } from './setup.js';

ensurePackages();
// The script tag is measured on pages that the view helper's own code has written.
ensureSystemPackages('The size checks', { 'php-cli': succeeds('php', '--version') });
// One budget is for what a browser fetches.
await ensureChromium();
run('node', ['e2e/size/check.js', ...process.argv.slice(2)]);
