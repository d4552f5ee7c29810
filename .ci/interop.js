import { hasZend } from '../e2e/zend/zend.js';
import { ensureChromium, ensurePackages, ensureSystemPackages, run, runVitest, succeeds } from './setup.js';

const phpExtensions = ['mbstring', 'intl', 'zip', 'bz2', 'xml'];

ensureSystemPackages('The interop tests', {
  'php-cli': succeeds('php', '--version'),
  ...Object.fromEntries(phpExtensions.map((name) => [`php-${name}`, succeeds('php', '--ri', name)])),
  composer: succeeds('which', 'composer'),
  // It holds a trimmed Zend Framework 1. Without php-cgi it would bring Apache along.
  'php-icinga': hasZend,
  'php-cgi': hasZend,
  'nginx-light': succeeds('nginx', '-v'),
  python3: succeeds('python3', '-c', 'import xmlrpc.server'),
  openssl: succeeds('openssl', 'version'),
});
ensurePackages();
await ensureChromium();
run('npm', ['run', '--silent', 'build']);
runVitest('interop');
