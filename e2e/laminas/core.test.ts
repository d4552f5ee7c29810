// The classes that need no framework. These run on plain PHP, and so in CI.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runPlainPhp } from './laminas.js';

const php = String.raw;
const run = (code, flags?) =>
  runPlainPhp(
    php`use Xnode\Core\{FilterProbe, LeftToServer, NamedRule, Plain, Policy, Report};
      use Xnode\Core\Reflection\{MethodSource, Snapshot};
      use Xnode\Laminas\Export\{DependentKeys, FixedRows, ViewTranslation};
      function attempt(callable $work) {
        try { return $work(); } catch (Exception $error) { return $error->getMessage(); }
      }
      ${code}`,
    flags,
  );

it('loads every class of the core, none of which names a framework', () => {
  const folder = new URL('../../lib/laminas/core/', import.meta.url);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.php'));
  const code = (file) => readFileSync(new URL(file, folder), 'utf8');
  expect(files.filter((file) => /^use (Xnode\\)?(Laminas|Zend)/m.test(code(file)))).toEqual([]);
  const classes = files
    .filter((file) => !file.includes('.generated.'))
    .map((file) => `'Xnode\\Core\\${file.slice(0, -4).replaceAll('/', '\\')}'`);
  expect(
    run(`return array_filter([${classes}], fn ($name) => ! class_exists($name) && ! interface_exists($name));`),
  ).toEqual([]);
  expect(files).toContain('Policy.php');
});

describe('Policy', () => {
  const classes = `class Base { function isValid() {} } class Logged extends Base { function isValid() {} }
    class Child extends Logged {} class Lax extends Logged { function isValid() {} }`;
  const doubts = (policy) =>
    run(`${classes} return array_map(
      fn ($class) => attempt(fn () => (new Policy(${policy}))->doubtOverrides(new $class(), Base::class, ['isValid']) ? 'doubt' : 'sure'),
      ['Base', 'Logged', 'Child', 'Lax'],
    );`);

  it('doubts an override, and trusts a class and its heirs until one overrides again', () => {
    expect(doubts('[], [], []')).toEqual(['sure', 'doubt', 'doubt', 'doubt']);
    expect(doubts('[Logged::class], [], []')).toEqual(['sure', 'sure', 'sure', 'doubt']);
  });

  it('leaves a doubt to the server when advice is off', () => {
    expect(doubts('[Logged::class], [], [], false')[3]).toMatch(/^It overrides isValid\(\)/);
  });

  it('takes for private what is listed, what is inside that, and no namesake', () => {
    const names = ['offer', 'offer[code]', 'offers', 'rows[3][off]', 'rows[*][off]', 'rows[3][offer]', 'rows', ''];
    const found = run(`$policy = new Policy([], [], ['offer', 'rows[*][off]']);
      return array_values(array_filter(${JSON.stringify(names)}, $policy->isPrivateField(...)));`);
    expect(found).toEqual(['offer', 'offer[code]', 'rows[3][off]', 'rows[*][off]']);
  });

  it('refuses a class that does not exist', () => {
    expect(run(`return attempt(fn () => new Policy([], ['Nowhere' => 'Digits'], []));`)).toContain('"Nowhere"');
  });
});

describe('Report', () => {
  it("writes marks that an older script leaves to the server, and keeps an exception's text from the page", () => {
    const [marks, lines, publicLines] = run(`$report = new Report();
      $marks = [
        $report->leaveRule('a', new class {}, new PDOException('rooms:kT9')),
        $report->advise('b', 'Base', 'It may.'),
        $report->advise('c', 'Base', null),
      ];
      $report->remark('', 'Base', 'Look.');
      return [$marks, $report->lines(), $report->publicLines()];`);
    expect(marks).toEqual([
      { name: 'class@anonymous', server_only: true },
      { server_only: true, rule: 'Base', advice: true },
      [],
    ]);
    expect(lines.map(({ kind }) => kind)).toEqual(['server', 'advice', 'remark']);
    expect(lines[0].reason).toContain('kT9');
    expect(publicLines[0].reason).toBe('Reading it threw PDOException.');
  });

  it('gets a remark for a name that is nearly built in, and none for one that is, or is far off', () => {
    const remarks = run(`$report = new Report();
      foreach (['Digtis', 'digits', 'MultipleOf'] as $name) NamedRule::entry($name, $report, 'a', ['Digits', 'Ip']);
      return $report->remarks();`);
    expect(remarks).toEqual([expect.stringMatching(/"Digtis".*"Digits"/)]);
  });
});

it('lets only plain data into a spec', () => {
  const results = run(php`return array_map(
    fn ($value) => attempt(fn () => Plain::data([$value])[0]),
    ['/shop/basket', '/var/shop/uploads', "\xE9", INF, new DateTime()],
  );`);
  expect(results).toEqual([
    '/shop/basket',
    'It holds a path on the server.',
    'It holds text that is not UTF-8.',
    'It holds a number that JSON lacks.',
    'It holds a value of the type DateTime.',
  ]);
});

it("puts a form's parts back even after a throw, but not its services or what was to be kept", () => {
  const counts = run(`class Part { private int $count = 0; public array $parts = [];
      function touch() { return ++$this->count; } }
    [$form, $part, $kept, $service] = [new Part(), new Part(), new Part(), new ArrayObject()];
    $form->parts = [[$part, $kept], $service, $form];
    attempt(fn () => (new Snapshot([Part::class]))->around($form, function ($snapshot) use ($form, $part, $kept, $service) {
      [$form->touch(), $part->touch(), $kept->touch(), $service[] = 1];
      $snapshot->keep($kept);
      throw new Exception();
    }));
    return [$form->touch(), $part->touch(), $kept->touch(), count($service)];`);
  expect(counts).toEqual([1, 1, 2, 1]);
});

describe('reading a method', () => {
  const form = (body) => `class Base {}
    class Customer extends Base {
      function rules() { ${body} }
      private function isFirm() { return $this->data['firm']; }
    }
    $method = new ReflectionMethod(Customer::class, 'rules');
    $source = new MethodSource(new Customer(), Base::class);`;
  const code = 'return $source->withCallees($source->body($method), $method);';

  it.for([
    [`return ['a' => [], 'vat' => ['required' => self::isFirm()]];`, ['vat']],
    [`$isFirm = fn () => $this->data; return ['a' => [], 'vat' => [$isFirm()]];`, ['vat']],
    [`$spec = ['a' => []]; if ($this->isFirm()) { $spec['vat'] = []; } return $spec;`, ['vat']],
    [`return ['a' => ['callback' => fn () => $this->data]];`, []],
    [`if ($this->isFirm()) { return []; } return ['a' => []];`, null],
  ])('follows the data to its keys: %s', ([body, keys]) => {
    const find = `return (new DependentKeys($source, $method, '/this->data/'))->find($source->body($method));`;
    expect(run(form(body) + find)).toEqual(keys);
  });

  it('says so when the file is gone, with no warning', () => {
    expect(run(`${form('return [];')} unlink(__FILE__); ${code}`)).toBe('code that cannot be read');
  });

  it('says so without the tokenizer', ({ skip }) => {
    skip(run(`return extension_loaded('tokenizer');`, ['-n']), 'This PHP has the tokenizer built in.');
    expect(run(form('return [];') + code, ['-n'])).toBe('code that cannot be read');
  });
});

describe('trying a filter', () => {
  it('gives nothing for one that warns or throws, and prints nothing', () => {
    const results = run(`return array_map(FilterProbe::quietly(...), [
      function () { echo 'noise'; return trim(null) . 'x'; },
      fn () => $unknown . 'x',
      fn () => throw new Error(),
    ]);`);
    expect(results).toEqual(['x', null, null]);
  });

  it('knows one that may reach the request', () => {
    const results = run(`interface Filter {}
      class Slug implements Filter { function __construct(private mixed $option) {} }
      class Posted implements Filter { function filter() { return $_POST['title']; } }
      return array_map(fn ($filter) => FilterProbe::standsAlone($filter, Filter::class), [
        new Slug(['-', new Slug(trim(...))]),
        new Slug(new stdClass()),
        new Slug(new Posted()),
        fn () => $this->title,
      ]);`);
    expect(results).toEqual([true, false, false, false]);
  });
});

it("passes messages through the view's translator, unless they wait for a value", () => {
  const input = run(`return (new ViewTranslation(strtoupper(...)))->input([
    'error_message' => 'wrong',
    'validators' => [['options' => ['haystack' => ['a'], 'validator' => ['options' => ['messages' => ['no', '%value% no']]]]]],
  ]);`);
  expect(input).toEqual({
    error_message: 'WRONG',
    validators: [{ options: { haystack: ['a'], validator: { options: { messages: ['NO', '%value% no'] } } } }],
  });
});

it('writes a collection whose filter has fixed rows as a fieldset', () => {
  const [{ spec }] = run(`return FixedRows::asFieldsets(
    [['spec' => ['name' => 'mails', 'type' => 'collection', 'options' => ['target_element' => ['type' => 'email']]]]],
    ['mails' => ['type' => 'InputFilter', ['name' => '0']]],
  );`);
  expect(spec).toEqual({ name: 'mails', type: 'fieldset', elements: [{ spec: { name: '0', type: 'email' } }] });
});
