// What the npm scripts share: running a tool, and installing what is missing. It needs no package itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Runs a command in the foreground, and ends this process when it fails. */
export function run(command, args, env) {
  const shell = process.platform === 'win32';
  if (spawnSync(command, args, { stdio: 'inherit', shell, env: { ...process.env, ...env } }).status === 0) return;
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

/** Runs one of Vitest's projects, with this script's arguments. Vitest would colour a log file too. */
export function runVitest(project) {
  const colour = process.stdout.isTTY ? [] : ['--no-color'];
  run('npx', ['vitest', 'run', `--project=${project}`, '--maxWorkers=100%', ...colour, ...process.argv.slice(2)]);
}

/** Installs what the lockfile in `folder` lists, unless all of it is there. */
export function ensurePackages(folder = '.') {
  const { packages } = readJson(join(folder, 'package-lock.json'));
  function isInstalled([path, { version, optional, link }]) {
    if (!path.startsWith('node_modules') || optional) return true;
    const manifest = join(folder, path, 'package.json');
    return existsSync(manifest) && (link || readJson(manifest).version === version);
  }
  if (Object.entries(packages).every(isInstalled)) return;
  console.log('Installing the npm packages.');
  run('npm', ['ci', '--prefix', folder, '--include=dev', '--ignore-scripts']);
}

const canUseApt = () => process.getuid?.() === 0 && spawnSync('apt-get', ['--version']).status === 0;

function aptInstall(packages) {
  console.log(`Installing from Debian: ${packages.join(', ')}.`);
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

export const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

/** Installs each Debian package whose value says that it is missing, or ends with their names where it can't. */
export function ensureSystemPackages(purpose, isPresentByName) {
  const missing = Object.keys(isPresentByName).filter((name) => !isPresentByName[name]);
  if (missing.length === 0) return;
  if (canUseApt()) return aptInstall(missing);
  console.error(`${purpose} need these (as Debian names them): ${missing.join(', ')}.`);
  process.exit(1);
}

export async function ensureChromium() {
  const { findChromium } = await import('../e2e/support/chromium.js');
  if (findChromium()) return;
  if (canUseApt()) return aptInstall(['chromium-headless-shell']);
  console.log("No browser found. Installing Playwright's Chromium.");
  run('npx', ['playwright', 'install', 'chromium']);
}
