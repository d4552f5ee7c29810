import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);

/** The PHP that only a machine with Laminas can run, and the forms that it is recorded on. */
const folders = ['lib/laminas/core/', 'lib/laminas/src/', 'unit/laminas/forms/'];

export const fingerprintFile = new URL('exports.sha256', import.meta.url);

/** A hash of that PHP as it is now. Line ends and the separators of paths are the same on every system. */
export function fingerprint() {
  const files = folders.flatMap((folder) =>
    readdirSync(new URL(folder, root), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.php') && !file.endsWith('.generated.php'))
      .map((file) => folder + file.replaceAll('\\', '/')),
  );
  const texts = files.sort().map((file) => [file, readFileSync(new URL(file, root), 'utf8').replaceAll('\r', '')]);
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex');
}
