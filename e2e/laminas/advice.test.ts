import { beforeEach, describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { expectAgreement, formOf } from './compare.js';
import { askLaminas, hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;
const namesOf = (issues = []) => [...new Set(issues.map(({ name }) => name))];

/** The controls that the page refuses and those that it advises on, with the kinds of the report's lines. */
function verdict(job, data) {
  const { spec, report } = askLaminas(job);
  const { issues, advice } = createForm(spec, { rules: allRules }).validate(data);
  return {
    refused: namesOf(issues),
    advised: namesOf(advice),
    report: report.map((line) => `${line.kind}:${line.field}`),
  };
}

describe('code that overrides how Laminas validates', () => {
  const valid = 'public function isValid($context = null) { return true; }';
  const numbers = php`->add(new Element\Number('a'))->add(new Element\Number('b'))`;
  const withInput = (input) => php`return fn () => (new Form())${numbers}
    ->setInputFilter((new InputFilter())->add(${input}, 'c'));`;
  const data = { a: 'x', b: '1', c: '', rows: [{ d: '' }] };

  describe.each([
    [
      'a form',
      `return fn () => (new class extends Form { public function isValid(): bool { return true; } })${numbers};`,
      [],
      'a',
      '',
    ],
    [
      "a form's filter",
      `return fn () => (new Form())${numbers}->setInputFilter(new class extends InputFilter { ${valid} });`,
      [],
      'a',
      '',
    ],
    [
      'a nested filter',
      withInput(`(new class extends InputFilter { ${valid} })->add(['name' => 'advice'])`),
      ['a'],
      'c[advice]',
      'c',
    ],
    ['an input', withInput(`new class ('c') extends Input { ${valid} }`), ['a'], 'c', 'c'],
    [
      "the filter of a collection's rows",
      php`return fn () => (new InputFilter())->add((new CollectionInputFilter())
        ->setInputFilter((new class extends InputFilter { ${valid} })->add(['name' => 'd'])), 'rows');`,
      [],
      'rows[0][d]',
      'rows',
    ],
    [
      'a validator',
      formOf(php`'a' => ['validators' => [new class extends Validator\Digits {
        public function isValid($value) { return $value === 'many' || parent::isValid($value); }
      }]], 'c' => []`),
      ['c'],
      'a',
      'a',
    ],
    [
      'a chain',
      formOf(php`'a' => ['validators' => [(new class extends Validator\ValidatorChain {
        public function isValid($value, $context = null) { return true; }
      })->attach(new Validator\Digits())]]`),
      [],
      'a',
      'a',
    ],
  ])('in %s', (_, code, refused, advised, field) => {
    it('gives advice', () => {
      expect(verdict({ code }, data)).toEqual({ refused, advised: [advised], report: [`advice:${field}`] });
    });

    it('gives none if the application wants none', () => {
      const exporter = 'advice: false';
      expect(verdict({ code, exporter }, data)).toEqual({ refused, advised: [], report: [`server:${field}`] });
    });
  });

  it("gives none for a validator that never asks its parent's isValid()", () => {
    const code = formOf(php`'a' => ['validators' => [new class extends Validator\Digits { ${valid} }]]`);
    expect(verdict({ code }, data)).toEqual({ refused: [], advised: [], report: ['server:a'] });
  });

  it('costs only the collections under an overridden populateValues()', () => {
    const code = php`return fn () => (new class extends Form {
        public function populateValues(iterable $data, bool $onlyBase = false): void {
          parent::populateValues(array_filter($data), $onlyBase);
        }
      })${numbers}->add((new Fieldset('c'))->add(new Element\Collection('d', ['target_element' => new Element\Email()])));`;
    expect(verdict({ code }, { a: 'x', b: '1', c: { d: ['x'] } })).toEqual({
      refused: ['a'],
      advised: ['c[d][0]'],
      report: ['advice:c[d]'],
    });
  });
});

it('advises on the rows of a prepared form that has a filter of its own', () => {
  const code = php`return fn () => (new Form())
    ->add(new Element\Collection('mails', ['target_element' => new Element\Email()]))
    ->add(new Element\Collection('guests', ['target_element' => (new Fieldset())->add(new Element\Number('age'))]))
    ->setInputFilter((new InputFilter())->add(['name' => 'a']))
    ->prepare();`;
  expect(verdict({ code, rendered: true }, { mails: ['x'], guests: [{ age: '1' }, { age: 'x' }] })).toEqual({
    refused: ['a'],
    advised: ['mails[0]', 'guests[1][age]'],
    report: ['advice:mails', 'advice:guests'],
  });
});

describe('source that the exporter does not understand', () => {
  const customer = (body) => php`
    class Kinds {
      public static function firm($it) { return ($it instanceof Form ? $it->get('kind') : $it)->getValue() === 'firm'; }
    }
    class Customer extends Form implements InputFilterProviderInterface {
      public $kind;
      public $decide = 'time';
      public function getInputFilterSpecification() { $this->kind = new Element(); ${body} }
      public function isFirm() { return $this->data['kind'] ?? 'firm'; }
      public function __call($name, $arguments) { return $this->isFirm(); }
      public function isKnown($value) { return $this->data !== null; }
    }`;
  const build = php`(new Customer())->add(['name' => 'kind'])->add(new Element\Number('age'))`;
  const job = (body) => ({ code: `${customer(body)} return fn () => ${build};` });
  const required = (condition) => `return ['vat' => ['required' => (bool) ${condition}]];`;
  const data = { kind: '', vat: '', age: 'x' };

  it.for([
    required('self::isFirm()'),
    required('static::isFirm()'),
    required('$this->byMagic()'),
    required('Customer::isFirm()'),
    required(`(fn () => $this->data['kind'] ?? 'firm')()`),
    required(`call_user_func(function () { return $this->isFirm(); })`),
    `$isFirm = fn () => $this->isFirm(); ${required('$isFirm()')}`,
  ])('is followed to the data: %s', (body) => {
    expect(verdict(job(body), data)).toEqual({ refused: ['age'], advised: [], report: ['server:vat'] });
  });

  it.for([
    required('! Kinds::firm($this)'),
    required(`! Kinds::firm($this->get('kind'))`),
    required(`call_user_func([$this, 'isFirm'])`),
    `$form = $this; ${required('$form->isFirm()')}`,
    required('($this->decide)()'),
    required(`! $this->kind->getValue()`),
    `$method = 'isFirm'; ${required('$this->$method()')}`,
  ])('makes its field advice: %s', (body) => {
    expect(verdict(job(body), data)).toEqual({ refused: ['age'], advised: ['vat'], report: ['advice:vat'] });
  });

  it.for([
    php`return ['vat' => ['validators' => [new Validator\Callback([$this, 'isKnown'])]]];`,
    php`$check = fn () => $this->isFirm(); return ['vat' => ['validators' => [new Validator\Callback($check)]]];`,
  ])('is no callback that a rule will call later: %s', (body) => {
    expect(verdict(job(body), data)).toEqual({ refused: ['age', 'vat'], advised: [], report: ['server:vat'] });
  });

  it('makes a form advice whose file is gone, with no warning', () => {
    const code = `${customer(required('true'))} unlink(__FILE__); return fn () => ${build};`;
    expect(verdict({ code }, data)).toEqual({ refused: [], advised: ['age', 'vat'], report: ['advice:'] });
  });
});

describe("a blank behind the application's own filter", () => {
  const behind = (filters, more = '') => formOf(php`'a' => ['filters' => [${filters}], ${more}]`);
  const refusals = (form, values) => values.filter((a) => !form.validate({ a }).valid);

  it.for([
    ['fn ($text) => ucfirst((string) $text)', ['', ' ', undefined]],
    [php`new Filter\StringTrim(), fn ($text) => strtr((string) $text, ' ', '-')`, ['', ' ', undefined]],
    [`fn ($text) => strtr((string) $text, ' ', '-')`, ['', undefined]],
    ['fn ($text) => $text ?: null', ['', ' ', undefined]],
    [`fn ($text) => trim((string) $text) ?: 'Anonymous'`, [undefined]],
  ])('is refused just where the server refuses it: %s', async ([filters, refused]) => {
    const values = ['', ' ', 'x', undefined];
    const { form } = await expectAgreement({
      code: behind(filters),
      accepted: values.filter((a) => !refused.includes(a)).map((a) => ({ a })),
      refused: refused.map((a) => ({ a })),
      serverOnly: ['a'],
      secrets: ['Anonymous'],
    });
    expect(refusals(form, values)).toEqual(refused);
  });

  it("has the field's own message", () => {
    const own = php`'validators' => [new Validator\NotEmpty(['message' => 'Say who'])]`;
    const { spec } = askLaminas({ code: behind(`'ucfirst'`, own) });
    expect(createForm(spec).validate({ a: '' }).issues).toMatchObject([{ code: 'isEmpty', message: 'Say who' }]);
  });

  it.for([`'allow_empty' => true, 'required' => true`, `'continue_if_empty' => true`, `'fallback_value' => 'x'`])(
    'passes with %s',
    (more) => expectAgreement({ code: behind(`'ucfirst'`, more), accepted: [{ a: '' }], serverOnly: ['a'] }),
  );

  it.for([
    `fn ($slug) => $slug ?: $_POST['title'] ?? ''`,
    `(fn ($from) => fn ($slug) => $slug ?: $from['title'] ?? '')(new ArrayObject())`,
  ])('is advice if the filter may find a default in the request: %s', (filter) => {
    expect(verdict({ code: behind(filter) }, { a: '' })).toMatchObject({ refused: [], advised: ['a'] });
  });

  it('passes if the filter throws, warns or prints, and the export shows nothing of that', () => {
    const code = formOf(php`
      'a' => ['filters' => [fn () => throw new Exception()]],
      'b' => ['filters' => [function ($text) { echo 'noise'; return $text . $unknown; }]]`);
    expect(verdict({ code }, { a: '', b: '' })).toMatchObject({ refused: [], advised: [] });
  });

  it('is refused in a date select', () => {
    const code = php`return fn () => (new Form())->add(new class ('a') extends Element\DateSelect {
      public function getInputSpecification(): array {
        return ['name' => 'a', 'filters' => [fn ($date) => implode('', (array) $date) ?: null]];
      }
    });`;
    expect(verdict({ code }, { a: { day: '', month: '', year: '' } }).refused).toEqual(['a']);
    expect(verdict({ code }, { a: { day: '', month: '', year: '2031' } }).refused).toEqual([]);
  });
});

describe("the view's translator", () => {
  it('words each message as formElementErrors does', () => {
    const data = { a: '', b: 'x', c: 'x', d: 'x', e: 'ana@nowhere', rows: [] };
    const [spec, shown] = runPhp(php`
      $translator = new class implements Laminas\I18n\Translator\TranslatorInterface {
        public function translate($text, $domain = 'default', $locale = null) {
          return str_starts_with($text, 'x ') || str_starts_with($text, "'") ? $text : "[$text]";
        }
        public function translatePlural($one, $many, $count, $domain = 'default', $locale = null) { return $one; }
      };
      $form = (function () { ${formOf(php`
        'a' => [],
        'b' => ['error_message' => 'trip.city.missing', 'validators' => [new Validator\Digits()]],
        'c' => ['validators' => [new Validator\Explode(['validator' => new Validator\StringLength(['min' => 2])])]],
        'd' => ['validators' => [new Validator\Digits(['message' => '%value% is no number'])]],
        'e' => ['validators' => [new Validator\EmailAddress()]],
        'f' => []`)} })()();
      [$spec] = (new FormExporter())->read($form, true, $translator->translate(...));
      $form->setData(json_decode('${JSON.stringify(data)}', true))->isValid();
      $helper = (new Laminas\Form\View\Helper\FormElementErrors())->setTranslator($translator);
      return [$spec, array_map(fn ($element) => html_entity_decode($helper($element)), $form->getElements())];`);
    const { issues } = createForm(spec, { rules: allRules }).validate(data);
    expect(namesOf(issues)).toEqual(['a', 'b', 'c', 'd', 'e', 'f']);
    for (const { name, message } of issues) expect(shown[name]).toContain(`<li>${message}</li>`);
    expect(issues[1].message).toBe('[trip.city.missing]');
  });
});

describe('remarks', () => {
  const album = php`(new Form())->add(new Element\Hidden('id'))->add(new Element\Text('title'))->add(new Element\Submit('go'))`;
  const remarks = (job) => askLaminas(job).report.flatMap(({ kind, reason }) => (kind === 'remark' ? reason : []));

  it.for([album, `${album}->prepare()`, php`${album}->add(new Element\Csrf('token'))`])(
    'tell of a form that has no rules yet: %s',
    (form) => {
      expect(remarks({ code: `return fn () => ${form};` })).toEqual([expect.stringContaining('setInputFilter()')]);
    },
  );

  it.for([
    `${album}->setInputFilter((new InputFilter())->add(['name' => 'title']))`,
    php`(new Form())->add(new Element\Csrf('token'))->add(new Element\Submit('delete'))`,
  ])('let a form be that has rules, or needs none: %s', (form) => {
    expect(remarks({ code: `return fn () => ${form};` })).toEqual([]);
  });

  it('tell of a misspelt name in a description', () => {
    const code = formOf(php`'a' => ['filters' => ['ucfirst'], 'validators' => [new Validator\Callback('ord')]]`);
    const exporter = php`described: [Filter\Callback::class => 'StringTrimm', Validator\Callback::class => 'Digtis']`;
    expect(remarks({ code, exporter }).join()).toMatch(/"StringTrimm".*"StringTrim"\?.*"Digtis".*"Digits"\?/);
  });
});
