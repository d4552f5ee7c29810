import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const hasLaminas = Boolean(process.env.LAMINAS_AUTOLOAD);
export const withoutLaminas = 'Set LAMINAS_AUTOLOAD to an autoloader that has laminas-form to run these tests.';

// The usual reporters count skipped tests without giving the reason.
if (!hasLaminas) console.warn(`Skipped. ${withoutLaminas}`);

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const settings = [
  'date.timezone=UTC',
  'intl.default_locale=en_US',
  'error_reporting=-1',
  'display_errors=stderr',
  'disable_functions=is_uploaded_file,move_uploaded_file',
];

const imports = String.raw`
  use Laminas\{Filter, I18n, Validator};
  use Laminas\Form\{Element, Fieldset, Form};
  use Laminas\InputFilter\{ArrayInput, CollectionInputFilter, FileInput, Input, InputFilter};
  use Laminas\InputFilter\{InputFilterAwareInterface, InputFilterProviderInterface};
  use Xnode\Laminas\{FieldResponder, FormExporter};
`;

/** Runs PHP in a folder of its own, which takes its sessions and uploads, and reads what it prints as JSON. */
function php(args, input) {
  const cwd = mkdtempSync(join(tmpdir(), 'xnode-laminas-'));
  const flags = [...settings, `session.save_path=${cwd}`].flatMap((setting) => ['-d', setting]);
  try {
    return JSON.parse(execFileSync('php', [...flags, ...args], { cwd, input, maxBuffer: 2 ** 28, encoding: 'utf8' }));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** What a piece of PHP returns. Laminas's usual classes and ours are imported. */
export const runPhp = (code) =>
  php(
    ['-r', 'require $argv[1]; echo json_encode(eval(stream_get_contents(STDIN)));', here('bootstrap.php')],
    imports + code,
  );

/** The same for PHP that runs from a file, with our classes and no framework. A warning fails it. */
export function runPlainPhp(code, flags = []) {
  const runner = `set_error_handler(fn ($level, $text) => error_reporting() & $level ? exit($text) : true);
    require $argv[1];
    file_put_contents('code.php', '<?php ' . stream_get_contents(STDIN));
    echo json_encode(require getcwd() . '/code.php');`;
  return php([...flags, '-r', runner, here('../../lib/laminas/autoload.php')], code);
}

/**
 * Exports a form, and has Laminas answer each input on a fresh one. Gives `{ spec, report, cases }`, with the cases
 * shaped like the recorded ones. `file` or `code` returns a function that builds the form, and `exporter` is the PHP
 * for FormExporter's arguments.
 */
export function askLaminas({ file, code = '', inputs = [], exporter = '', exportsFirst = false, rendered = false }) {
  const sources = { code: imports + code, exporter: `${imports} return new FormExporter(${exporter});` };
  return php([here('answer.php')], JSON.stringify({ ...sources, file, inputs, exportsFirst, rendered }));
}
