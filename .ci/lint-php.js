import { ensureSystemPackages, run, succeeds } from './setup.js';

ensureSystemPackages('The checks of the PHP code', {
  'php-cli': succeeds('php', '--version'),
  'php-xml': succeeds('php', '--ri', 'xmlwriter'),
  'php-codesniffer': succeeds('phpcs', '--version'),
});
run('phpcs', []);
