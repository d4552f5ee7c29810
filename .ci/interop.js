import { spawnSync } from 'node:child_process';
import { aptInstall, canUseApt, ensurePackages, run } from './setup.js';

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;
const phpExtension = (name) => [`php-${name}`, succeeds('php', '--ri', name)];

const missing = [
  ['php-cli', succeeds('php', '--version')],
  ...['mbstring', 'intl', 'zip', 'bz2', 'xml'].map(phpExtension),
  ['nginx-light', succeeds('nginx', '-v')],
  ['python3', succeeds('python3', '-c', 'import xmlrpc.server')],
  ['openssl', succeeds('openssl', 'version')],
].flatMap(([name, isPresent]) => (isPresent ? [] : name));

if (missing.length > 0 && !canUseApt()) {
  console.error(`The interop tests need these (as Debian names them): ${missing.join(', ')}.`);
  process.exit(1);
}
if (missing.length > 0) aptInstall(missing);
ensurePackages();
run('npm', ['run', '--silent', 'build']);
run('npx', ['vitest', 'run', '--project=interop', ...process.argv.slice(2)]);
