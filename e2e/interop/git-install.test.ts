import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, test } from 'vitest';
import { checkReadmeExample } from '../package/readme-example.js';
import { copyProject, installInEmptyProject, run } from '../support/install.js';

const scratch = mkdtempSync(join(tmpdir(), 'xnode-sdk-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test('installed from a git URL, the README example runs and bundles', { timeout: 600_000 }, () => {
  const source = copyProject(scratch);
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run(source, 'git', 'init', '--quiet');
  run(source, 'git', 'add', '.');
  run(source, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '--message=Test');
  checkReadmeExample(installInEmptyProject(scratch, `git+${pathToFileURL(source)}`));
});
