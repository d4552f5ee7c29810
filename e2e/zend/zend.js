import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where Debian's php-icinga keeps its ZF1, which has no Hash element, no translation adapters and no locale data. */
export const debianLibrary = '/usr/share/icingaweb2/library/vendor';

export const hasWholeZend = Boolean(process.env.ZEND_AUTOLOAD);
export const hasZend = hasWholeZend || existsSync(`${debianLibrary}/Zend/Form.php`);
export const withoutWholeZend = 'Set ZEND_AUTOLOAD to an autoloader of zf1-future or zf1s to run this test.';
export const withoutZend = `${withoutWholeZend} Debian's php-icinga will do as well.`;

export const bootstrap = fileURLToPath(new URL('bootstrap.php', import.meta.url));
export const zendEnvironment = { ZEND_LIBRARY: debianLibrary, LANG: 'C', LC_ALL: 'C' };

const settings = [
  'date.timezone=UTC',
  'error_reporting=-1',
  'display_errors=stderr',
  'disable_functions=is_uploaded_file',
];

/**
 * What a piece of PHP returns, with ZF1 and our classes at hand and `given` as `$given`. It runs from a file, since the
 * exporter reads a form's source, in a folder that takes its uploads and ZF1's caches.
 */
export function runPhp(code, given) {
  const cwd = mkdtempSync(join(tmpdir(), 'xnode-zend-'));
  const main = `require $argv[1]; $given = json_decode(stream_get_contents(STDIN), true);
    echo json_encode(require getcwd() . '/test.php', JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR);`;
  const args = [...settings.flatMap((setting) => ['-d', setting]), '-r', main, bootstrap];
  const env = { ...process.env, ...zendEnvironment, TMPDIR: cwd };
  try {
    writeFileSync(
      join(cwd, 'test.php'),
      `<?php use Xnode\\Zend\\{FormExporter, FormRules}; use Xnode\\Test\\Zend\\Answer; ${code}`,
    );
    const input = JSON.stringify(given ?? null);
    return JSON.parse(execFileSync('php', args, { cwd, env, input, maxBuffer: 2 ** 28, encoding: 'utf8' }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/**
 * Exports a form, and has ZF1 answer each input on a new one that was exported too. `code` sets `$build` to a function
 * that builds the form, and `exporter` is the PHP for FormExporter's arguments.
 */
export const askZend = ({ code, inputs = [], exporter = '' }) =>
  runPhp(
    `${code}
    $exporter = new FormExporter(${exporter});
    $rendered = $build();
    $rendered->render(new Zend_View());
    $answer = new Answer($build);
    return [
      // Encoded apart, with no flag that would forgive it anything.
      'spec' => json_decode(json_encode($exporter->export($build()), JSON_THROW_ON_ERROR)),
      'afterRender' => $exporter->export($rendered),
      'report' => $exporter->report($build()),
      'cases' => array_map(fn($input) => $answer->to($input, $exporter->export(...)), $given),
    ];`,
    inputs,
  );
