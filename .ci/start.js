import { ensurePackages, run } from './setup.js';

ensurePackages();
run('npx', ['vite', ...process.argv.slice(2)]);
