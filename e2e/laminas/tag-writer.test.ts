import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { projectRoot } from '../support/entry-points.js';

const php = String.raw;

/** What a piece of PHP returns, with no framework loaded. */
function run(code, settings = []) {
  const source = php`use Xnode\Core\{Page\TagWriter, Report}; require $argv[1];
    echo json_encode((function () { ${code} })());`;
  const flags = [...settings, 'error_reporting=-1', 'display_errors=1'].flatMap((setting) => ['-d', setting]);
  const autoload = join(projectRoot, 'lib/laminas/autoload.php');
  return JSON.parse(execFileSync('php', [...flags, '-r', source, autoload], { encoding: 'utf8' }));
}

const pageOf = (tag) =>
  JSON.parse(/^<script type="application\/json" data-form-rules>([^<>]*)<\/script>$/.exec(tag)[1]).page;
const limits = (...settings) =>
  pageOf(run(`return (new TagWriter())->spec(['exported' => 1], new Report(), []);`, settings)).limits;

it("tells the page PHP's limits, as numbers, and leaves out what is unlimited", () => {
  expect(limits('upload_max_filesize=3m', 'post_max_size=1G', 'max_file_uploads=7', 'max_input_vars=2K')).toEqual({
    upload_max_filesize: 3 * 2 ** 20,
    post_max_size: 2 ** 30,
    max_file_uploads: 7,
    max_input_vars: 2048,
  });
  expect(limits('upload_max_filesize=0', 'post_max_size=0', 'file_uploads=Off', 'max_input_vars=9')).toEqual({
    max_file_uploads: 0,
    max_input_vars: 9,
  });
});

it("gives the server's errors as text, whatever they hold", () => {
  const tag = run(php`return (new TagWriter())->spec(['exported' => 1], new Report(), [0 => ["</script> \xff"]]);`);
  expect(pageOf(tag)).toMatchObject({ invalid: ['0'], errors: { 0: ['</script> \ufffd'] }, version: manifest.version });
});

it("writes remarks always, and the report only for debug, without an exception's message", () => {
  const [quiet, loud] = run(`$report = new Report();
    $report->leaveRule('a', 'Own', new RuntimeException('secret'));
    $report->remark('', 'Own', 'No rules yet.');
    return array_map(fn ($debug) => (new TagWriter(debug: $debug))->spec(['exported' => 1], $report, []), [false, true]);`);
  expect(pageOf(quiet).remarks).toEqual(['No rules yet.']);
  expect(quiet).not.toMatch(/"debug"|"report"/);
  expect(pageOf(loud)).toMatchObject({ debug: true, report: [{ field: 'a', kind: 'server' }, { kind: 'remark' }] });
  expect(loud).not.toContain('secret');
});

it.for([
  ['/shop/xnode/', '/shop/xnode'],
  ['xnode', '/xnode'],
  ['https://cdn.example.com/a&b', 'https://cdn.example.com/a&amp;b'],
])('writes the tag for the scripts in %s', ([scripts, folder]) => {
  expect(run(`return (new TagWriter(scripts: '${scripts}', nonce: 'a"b'))->scripts();`)).toBe(
    `<script type="module" src="${folder}/forms.js?v=${manifest.version}" nonce="a&quot;b"></script>`,
  );
});

it('writes the script tag once for each request, with the nonce of that request', () => {
  const tags = run(`$count = 0;
    $writer = new TagWriter(scripts: '/xnode', nonce: function () use (&$count) { return 'n' . ++$count; });
    $tags = [$writer->scripts(), $writer->scripts()];
    $_SERVER['REQUEST_TIME_FLOAT'] += 1;
    return [...$tags, $writer->scripts(), $writer->scripts()];`);
  expect(tags).toEqual([expect.stringContaining('"n1"'), '', expect.stringContaining('"n2"'), '']);
});

it("fails an application's test for each rule that is not on its list", () => {
  const failure = (allowed) =>
    run(php`$report = new Report();
      $report->leaveRule('token', 'Csrf', 'Secret.');
      $report->leaveRule('email', 'IsFree', 'Unknown.');
      $report->advise('', 'BaseForm', 'Overrides.');
      try { Xnode\Laminas\Assert::leavesOnly($report->lines(), ${allowed}); }
      catch (AssertionError $error) { return array_slice(explode("\n", $error->getMessage()), 1); }`);
  expect(failure(`['Csrf', 'BaseForm', 'email' => ['IsFree']]`)).toBeNull();
  expect(failure(`['Csrf', 'login' => 'IsFree']`)).toEqual([
    '- email: IsFree. Unknown.',
    '- The whole form: BaseForm. Overrides.',
  ]);
});
