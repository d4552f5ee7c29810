import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Zippable, zipSync } from 'fflate';

/** A fixed date makes the same sources give the same file, whose checksum stands in users' lock files. */
const mtime = new Date(2000, 0, 1);

/** A zip keeps a Unix mode in the high half of its attributes. */
const withMode = (mode: number) => ({ os: 3, attrs: ((0o100000 | mode) << 16) >>> 0, mtime });

function filesOf(folder: string, prefix: string): Zippable {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files: Zippable = {};
  for (const path of paths.filter((each) => statSync(join(folder, each)).isFile())) {
    const name = prefix + path.replaceAll(sep, '/');
    files[name] = [readFileSync(join(folder, path)), withMode(name.startsWith('bin/') ? 0o755 : 0o644)];
  }
  return files;
}

/** Writes dist/composer/xnode-laminas-VERSION.zip: the PHP, and the scripts of dist/browser that match it. */
export function writeComposerPackage(version: string): void {
  copyFileSync('lib/dom/script/forms.css', 'dist/browser/forms.css');
  const manifest = { ...JSON.parse(readFileSync('lib/laminas/composer.json', 'utf8')), version };
  const files: Zippable = {
    ...filesOf('lib/laminas', ''),
    ...filesOf('dist/browser', 'browser/'),
    'composer.json': [Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`), withMode(0o644)],
  };
  rmSync('dist/composer', { recursive: true, force: true });
  mkdirSync('dist/composer');
  writeFileSync(`dist/composer/xnode-laminas-${version}.zip`, zipSync(files, { level: 9 }));
}
