import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeAll, expect, it } from 'vitest';
import composerManifest from '../../lib/laminas/composer.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { projectRoot } from '../support/entry-points.js';

const zipName = `xnode-laminas-${manifest.version}.zip`;
const browser = join(projectRoot, 'dist/browser');
let folder: string;

function run(app, command, ...args) {
  const env = {
    ...process.env,
    COMPOSER_HOME: join(folder, 'home'),
    COMPOSER_DISABLE_NETWORK: '1',
    COMPOSER_NO_INTERACTION: '1',
    COMPOSER_ALLOW_SUPERUSER: '1',
  };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: join(folder, app), env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

function succeed(app, ...command) {
  const { status, output } = run(app, ...command);
  expect(status, output).toBe(0);
  return output;
}

const filesIn = (path) =>
  Object.fromEntries(
    readdirSync(path, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(path, name)).isFile())
      .map((name) => [name, readFileSync(join(path, name), 'utf8')]),
  );

const versionIn = (app) =>
  succeed(app, 'php', '-r', String.raw`require 'vendor/autoload.php'; echo Xnode\Core\Package::version();`);

/** A checkout of the application: what it commits, and nothing that is installed. */
function checkOut(app) {
  for (const name of ['composer.json', 'composer.lock', 'packages']) {
    cpSync(join(folder, 'first', name), join(folder, app, name), { recursive: true });
  }
  succeed(app, 'composer', 'install');
}

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'xnode-composer-'));
  mkdirSync(join(folder, 'first/packages'), { recursive: true });
  cpSync(join(projectRoot, 'dist/composer', zipName), join(folder, 'first/packages', zipName));
  writeFileSync(join(folder, 'first/composer.json'), JSON.stringify({ repositories: { 'packagist.org': false } }));
  const readme = readFileSync(join(projectRoot, 'lib/laminas/README.md'), 'utf8');
  succeed('first', 'sh', '-ec', /```sh\n(.*?)```/s.exec(readme)[1]);
});
afterAll(() => rmSync(folder, { recursive: true }));

it('has one version for npm and for Composer', () => {
  expect(composerManifest.version).toBe(manifest.version);
  expect(versionIn('first')).toBe(manifest.version);
});

it("installs with the manual's commands and no framework, and publishes the scripts of the build", () => {
  expect(filesIn(join(folder, 'first/public/xnode'))).toEqual(filesIn(browser));
  expect(Object.keys(filesIn(browser))).toEqual(expect.arrayContaining(['forms.js', 'forms.css']));
});

it('installs from a lock file, upgrades, and keeps the chunks that an open page may still ask for', () => {
  checkOut('second');
  succeed('second', 'vendor/bin/xnode-publish', 'public/xnode');

  const files = Object.entries(unzipSync(readFileSync(join(folder, 'second/packages', zipName))));
  const next = {
    ...Object.fromEntries(files.map(([name, bytes]) => [name.replace(/chunks-\w+/, 'chunks-next'), bytes])),
    'browser/forms.js': strToU8('// The next one.'),
    'composer.json': strToU8(JSON.stringify({ ...composerManifest, version: '99.0.0' })),
  };
  writeFileSync(join(folder, 'second/packages/xnode-laminas-99.0.0.zip'), zipSync(next));
  succeed('second', 'composer', 'require', 'xnode/laminas');
  expect(succeed('second', 'vendor/bin/xnode-publish', 'public/xnode')).toContain('99.0.0');

  expect(versionIn('second')).toBe('99.0.0');
  const published = filesIn(join(folder, 'second/public/xnode'));
  expect(published).toMatchObject({ ...filesIn(browser), 'forms.js': '// The next one.' });
  expect(Object.keys(published).filter((name) => !/^chunks-/.test(name))).toEqual(['forms.css', 'forms.js']);
  expect(Object.keys(published).some((name) => name.startsWith('chunks-next'))).toBe(true);
});

it('leaves unchanged scripts alone', () => {
  const file = () => statSync(join(folder, 'first/public/xnode/forms.js')).ino;
  const before = file();
  succeed('first', 'vendor/bin/xnode-publish', 'public/xnode');
  expect(file()).toBe(before);
});

it('says how it is used, and what it could not write', () => {
  const publish = (...args) => run('first', 'vendor/bin/xnode-publish', ...args);
  expect(publish()).toEqual({ status: 2, output: expect.stringContaining('Usage') });
  expect(publish('--help')).toEqual({ status: 0, output: expect.stringContaining('Usage') });
  expect(publish('composer.json')).toEqual({
    status: 1,
    output: expect.stringMatching(/^xnode-publish: Could not write composer\.json\/\S+: [\w ]+\.\n$/),
  });
});

it("still installs from the npm package's folder, and publishes from there", () => {
  const installed = join(folder, 'path/node_modules/xnode-sdk');
  for (const name of ['lib/laminas', 'dist/browser']) {
    cpSync(join(projectRoot, name), join(installed, name), { recursive: true });
  }
  const xnode = { type: 'path', url: 'node_modules/xnode-sdk/lib/laminas', options: { symlink: false } };
  writeFileSync(
    join(folder, 'path/composer.json'),
    JSON.stringify({ repositories: { xnode, 'packagist.org': false } }),
  );
  succeed('path', 'composer', 'require', 'xnode/laminas:@dev');
  expect(versionIn('path')).toBe(manifest.version);
  expect(run('path', 'vendor/bin/xnode-publish', 'public/xnode').output).toContain('has no scripts');
  succeed('path', 'php', 'node_modules/xnode-sdk/lib/laminas/bin/xnode-publish', 'public/xnode');
  expect(filesIn(join(folder, 'path/public/xnode'))).toEqual(filesIn(browser));
});
