// Runs the PHP's tests against real Laminas and records its exports again. The fingerprint is written only if they pass.
import { writeFileSync } from 'node:fs';
import { fingerprint, fingerprintFile } from '../unit/laminas/fingerprint.js';
import { ensurePackages, run } from './setup.js';

if (!process.env.LAMINAS_AUTOLOAD) {
  console.error('Set LAMINAS_AUTOLOAD to the path of an autoloader that has laminas-form. See unit/laminas/README.md.');
  process.exit(1);
}
ensurePackages();
run('npm', ['run', '--silent', 'build']);
// The tests write the exports unformatted, even when one of them fails.
process.on('exit', () => run('npx', ['biome', 'format', '--write', 'unit/laminas', 'demo']));
run('npx', ['vitest', 'run', '--project=interop', '--reporter=dot', 'e2e/laminas'], { UPDATE_EXPORTS: '1' });
writeFileSync(fingerprintFile, `${fingerprint()}\n`);
