import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fingerprint, fingerprintFile } from './fingerprint.js';

it('has exports that were recorded with the PHP as it is now', () => {
  const remedy = `The PHP has changed since it last ran against Laminas. Run this, and commit what it writes:
    composer install -d demo/laminas
    LAMINAS_AUTOLOAD=$PWD/demo/laminas/vendor/autoload.php npm run record
  `;
  expect(readFileSync(fingerprintFile, 'utf8').trim(), remedy).toBe(fingerprint());
});
