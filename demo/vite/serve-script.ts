import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Serves the built `forms.js` and its chunks, as an application does. `project` is the package's folder. */
export function serveScript(project: string): Plugin {
  const publicDir = join(project, 'dist/browser');

  function needsBuild(): boolean {
    const builtAt = changedAt(join(publicDir, 'forms.js'));
    // The tests start several servers at once, and must not have the build replaced under them.
    if (!builtAt || process.env.npm_lifecycle_event !== 'start') return !builtAt;
    const files = readdirSync(join(project, 'lib'), { recursive: true, encoding: 'utf8' });
    return files.some((file) => file.endsWith('.ts') && changedAt(join(project, 'lib', file)) > builtAt);
  }

  return {
    name: 'serve-script',
    config() {
      if (needsBuild()) {
        console.log('Building the package, whose script the first page runs.');
        execFileSync(process.execPath, ['lib/tooling/build/run.js'], { cwd: project, stdio: 'inherit' });
      }
      return { publicDir };
    },
  };
}
