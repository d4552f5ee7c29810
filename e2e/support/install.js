// Installs the package into an empty project, as a user would.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { projectRoot } from './entry-points.js';

/** Runs a command, and throws with its output when it fails. */
export function run(cwd, command, ...args) {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', env });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** The project as a fresh clone has it. Packing builds, which must not disturb the `dist` that other tests read. */
export function copyProject(scratch) {
  const copy = join(scratch, 'source');
  cpSync(projectRoot, copy, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist', '.git', '.cache'].includes(basename(path)),
  });
  return copy;
}

/** Runs `npm pack` on a copy of the project. Gives the tarball's path, and what npm says of it. */
export function pack(scratch) {
  const source = copyProject(scratch);
  symlinkSync(join(projectRoot, 'node_modules'), join(source, 'node_modules'));
  const [report] = JSON.parse(run(source, 'npm', 'pack', '--json', '--silent').stdout);
  return { ...report, tarball: join(source, report.filename) };
}

/** Packs the `dist` that is already built, and gives the tarball's path. */
export function packAsBuilt(scratch) {
  const source = copyProject(scratch);
  cpSync(join(projectRoot, 'dist'), join(source, 'dist'), { recursive: true });
  // npm runs this script even under --ignore-scripts.
  run(source, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return join(source, run(source, 'npm', 'pack', '--silent').stdout.trim());
}

export function installInEmptyProject(scratch, ...specifiers) {
  const app = join(scratch, 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers);
  return app;
}
