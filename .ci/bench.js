import { ensureChromium, ensurePackages, ensureSystemPackages, run, succeeds } from './setup.js';

ensurePackages();
// The script tag is measured on pages that the view helper's own code has written.
ensureSystemPackages('The benchmarks', { 'php-cli': succeeds('php', '--version') });
ensurePackages('e2e/bench');
await ensureChromium();
run('npm', ['run', '--silent', 'build']);
run('node', ['e2e/bench/run.js', ...process.argv.slice(2)]);
