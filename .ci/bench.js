import { ensureChromium, ensurePackages, run } from './setup.js';

ensurePackages();
ensurePackages('e2e/bench');
await ensureChromium();
run('npm', ['run', '--silent', 'build']);
run('node', ['e2e/bench/run.js', ...process.argv.slice(2)]);
