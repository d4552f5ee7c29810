import { ensureChromium, ensurePackages, ensureSystemPackages, run, runVitest, succeeds } from './setup.js';

ensureSystemPackages('The tests in Firefox and WebKit', {
  'firefox-esr': succeeds('which', 'firefox-esr'),
  'webkit2gtk-driver': succeeds('which', 'WebKitWebDriver'),
  xvfb: succeeds('which', 'xvfb-run'),
  xauth: succeeds('which', 'xauth'),
});
ensurePackages();
await ensureChromium();
run('npm', ['run', '--silent', 'build']);
runVitest('engines');
