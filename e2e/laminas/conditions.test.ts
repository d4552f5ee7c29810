import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { expectAgreement } from './compare.js';
import { askLaminas, hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;
const imports = php`
  use Xnode\Laminas\DescribesItself;
  use Xnode\Laminas\Validator\{CompareWithField, CompareWithToday, ConditionalInputFilter, RequiredIf, When};
`;

/** A form class that states its own rules. `elements` holds each name with its type. */
const formWith = (elements, rules, filter = 'new ConditionalInputFilter()') => php`${imports}
  return function () {
    $form = new class extends Form implements InputFilterProviderInterface {
      public function getInputFilterSpecification(): array { return [${rules}]; }
    };
    foreach ([${elements}] as $name => $type) {
      $options = ['value_options' => ['a' => 'A', 'b' => 'B'], 'use_hidden_element' => false];
      $form->add(['name' => $name, 'type' => $type, 'options' => $options]);
    }
    return $form->setInputFilter(${filter});
  };`;

const optional = (rule, options) =>
  `['required' => false, 'validators' => [['name' => ${rule}, 'options' => [${options}]]]]`;
const ifCompany = optional('RequiredIf::class', `'field' => 'kind', 'is' => 'company'`);

describe('RequiredIf', () => {
  it.each([
    ['text', 'x'],
    ['email', 'ana@example.com'],
    ['radio', 'a'],
    ['select', 'a'],
    ['multicheckbox', ['a']],
    ['dateselect', { year: '2031', month: '02', day: '09' }],
  ])('refuses a blank and an absent %s, only while its condition holds', (type, value) => {
    const blank = { dateselect: { year: '', month: '', day: '' } }[type] ?? '';
    const nullOnBlank = type === 'dateselect' ? `'filters' => [fn ($v) => $v === '--' ? null : $v], ` : '';
    return expectAgreement({
      code: formWith(`'kind' => 'text', 'x' => '${type}'`, `'x' => ${ifCompany}`),
      accepted: [
        { kind: 'company', x: value },
        { kind: 'person' },
        {},
        ...(nullOnBlank ? [] : [{ kind: 'person', x: blank }]),
      ],
      refused: [{ kind: 'company', x: blank }, { kind: 'company' }],
    });
  });

  it('gives its own message, which the form puts on the element', () => {
    const code = formWith(
      `'kind' => 'text', 'x' => 'radio'`,
      `'x' => ${ifCompany.replace("'is'", "'message' => 'Say.', 'is'")}`,
    );
    const answer = `$form = (${code.slice(code.indexOf('return function') + 7, -1)})();
      return [$form->setData(['kind' => 'company'])->isValid(), $form->get('x')->getMessages()];`;
    expect(runPhp(imports + answer)).toEqual([false, { isEmpty: 'Say.' }]);
  });

  it('looks at each row by itself', () =>
    expectAgreement({
      code: php`${imports} return function () {
        $row = new class extends Fieldset implements InputFilterProviderInterface {
          public function getInputFilterSpecification(): array {
            return ['type' => ConditionalInputFilter::class, 'vat' => ${ifCompany}];
          }
        };
        $row->add(['name' => 'kind'])->add(['name' => 'vat']);
        return (new Form())->add(['name' => 'rows', 'type' => 'collection', 'options' => ['target_element' => $row]]);
      };`,
      accepted: [{ rows: [{ kind: 'company', vat: '1' }, { kind: 'person', vat: '' }, { kind: 'person' }] }],
      refused: [{ rows: [{ kind: 'person' }, { kind: 'company' }, { kind: 'person', vat: '' }] }],
    }));

  it('says so when its filter never asks it, and then refuses no more than the server', () => {
    const code = formWith(`'kind' => 'text', 'x' => 'text'`, `'x' => ${ifCompany}`, 'new InputFilter()');
    const { spec, report, cases } = askLaminas({ code, inputs: [{ kind: 'company' }] });
    expect(report).toMatchObject([
      { field: 'x', kind: 'remark', reason: expect.stringContaining('ConditionalInputFilter') },
    ]);
    expect(cases[0].values).toBeDefined();
    expect(createForm(spec, { rules: allRules }).validate({ kind: 'company' }).valid).toBe(true);
  });
});

it('When runs its validators while a field in a fieldset has one of the values', () =>
  expectAgreement({
    code: php`${imports} return fn () => (new InputFilter())
      ->add(['type' => InputFilter::class, 'country' => ['required' => false]], 'address')
      ->add(${optional(
        'When::class',
        php`'field' => 'address[country]', 'is' => ['DE', 'FR'],
          'validators' => [['name' => 'Digits', 'break_chain_on_failure' => true], new Validator\StringLength(5, 5)]`,
      )}, 'zip');`,
    accepted: [{ address: { country: 'GB' }, zip: 'N1' }, { address: { country: 'DE' }, zip: '53111' }, { zip: 'N1' }],
    refused: [
      { address: { country: 'FR' }, zip: 'N1' },
      { address: { country: 'DE' }, zip: '531' },
    ],
  }));

it('CompareWithField compares numbers, and dates in a format', () =>
  expectAgreement({
    code: formWith(
      `'min' => 'text', 'max' => 'text', 'from' => 'text', 'to' => 'text'`,
      `'max' => ${optional('CompareWithField::class', `'field' => 'min', 'operator' => '>'`)},
       'to' => ${optional('CompareWithField::class', `'field' => 'from', 'operator' => '>=', 'format' => 'd.m.Y'`)}`,
    ),
    accepted: [
      { min: '9', max: '10' },
      { max: '1' },
      { from: '31.01.2031', to: '01.02.2031' },
      { from: 'soon', to: '01.02.2031' },
    ],
    refused: [
      { min: '10', max: '10.0' },
      { min: '1', max: 'many' },
      { from: '01.02.2031', to: '31.01.2031' },
      { from: '01.02.2031', to: '30.02.2031' },
    ],
  }));

it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  "CompareWithToday goes by the server's day in %s",
  async (zone) => {
    const dayAt = (days) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv', { timeZone: zone });
    const [today, tomorrow] = [dayAt(0), dayAt(1)];
    const code = formWith(`'x' => 'text'`, `'x' => ${optional('CompareWithToday::class', `'operator' => '=='`)}`);
    const { spec, cases } = askLaminas({
      code: code.replace('return function', `date_default_timezone_set('${zone}'); return function`),
      inputs: [{ x: today }, { x: tomorrow }],
    });
    const form = createForm(spec, { rules: allRules });
    const answers = [...cases.map(({ values }) => !!values), ...cases.map(({ input }) => form.validate(input).valid)];
    // Midnight may have passed there meanwhile.
    if (dayAt(0) === today) expect(answers).toEqual([true, false, true, false]);
    expect(spec.input_filter.x.validators.at(-1).options.timezone).toBe(zone);
  },
);

it('leaves a rule to the server, and says why, if its other field is none', () => {
  const { spec, report } = askLaminas({ code: formWith(`'x' => 'text'`, `'x' => ${ifCompany}`) });
  expect(spec.input_filter.x.validators.at(-1).server_only).toBe(true);
  expect(report[0]).toMatchObject({ kind: 'remark', reason: '"x" depends on "kind", which is no field beside it.' });
});

it.each([
  [`new RequiredIf(['feild' => 'a'])`, 'RequiredIf: option "feild" is unknown. It takes: field, is, isNot.'],
  [`new RequiredIf(['field' => 'a', 'is' => []])`, '"is" must be a value or a list of values'],
  [`new When(['field' => 'a'])`, '"validators" must be a list of validators'],
  [`new CompareWithField(['field' => 'a', 'operator' => '=>'])`, '"operator" must be among < <= > >= == !='],
  [`new CompareWithToday(['operator' => '<', 'offset' => 'last monday'])`, '"offset" must be such as'],
  [`new CompareWithToday(['operator' => '<', 'format' => 'H:i'])`, '"format" must be a date format with a year'],
  [`new CompareWithToday(['operator' => '<', 'timezone' => 'Mars'])`, '"timezone" must be a zone'],
])('refuses %s', (rule, message) => {
  const code = `${imports} try { ${rule}; } catch (InvalidArgumentException $error) { return $error->getMessage(); }`;
  expect(runPhp(code)).toContain(message);
});

describe("an application's own rule", () => {
  const ownRule = (description, subclass = 'VatForCompanies') => php`${imports}
    if (! class_exists('VatForCompanies')) {
      class VatForCompanies extends Validator\AbstractValidator implements DescribesItself {
        protected $messageTemplates = ['isEmpty' => 'Fill in this field.'];
        public function isValid($value, $context = []) {
          $this->setValue($value);
          if ($value !== '' || $context['kind'] !== 'company') return true;
          $this->error('isEmpty');
          return false;
        }
        public function describeForPage(): object|array { return ${description}; }
      }
    }
    return fn () => (new InputFilter())->add(['name' => 'kind'])
      ->add(['name' => 'vat', 'required' => false, 'continue_if_empty' => true, 'validators' => [new ${subclass}]]);`;

  it.each([
    `new RequiredIf(['field' => 'kind', 'is' => 'company'])`,
    `['name' => 'RequiredIf', 'options' => ['field' => 'kind', 'is' => 'company']]`,
  ])('describes itself as %s, and then sees no absent field, as on the server', (description) =>
    expectAgreement({
      code: ownRule(description, 'class extends VatForCompanies {}'),
      accepted: [{ kind: 'person', vat: '' }, { kind: 'company' }],
      refused: [{ kind: 'company', vat: '' }],
    }),
  );

  it('is left to the server when a subclass does other work', () =>
    expectAgreement({
      code: ownRule(
        php`new Validator\NotEmpty()`,
        'class extends VatForCompanies { public function isValid($value, $context = []) { return true; } }',
      ),
      accepted: [{ kind: 'company', vat: '' }],
      serverOnly: ['vat'],
    }));

  it("gets the server's zone and clock for a CompareWithToday that it names", () => {
    const { spec } = askLaminas({ code: ownRule(`['name' => 'CompareWithToday', 'options' => ['operator' => '>']]`) });
    expect(spec.input_filter.vat.validators[0].options).toEqual({
      operator: '>',
      timezone: 'UTC',
      now: expect.any(Number),
    });
  });

  it('may be a filter', () =>
    expectAgreement({
      code: php`${imports} return fn () => (new InputFilter())->add(['name' => 'code', 'validators' => [['name' => 'Digits']],
        'filters' => [new class implements Filter\FilterInterface, DescribesItself {
          public function filter($value) { return trim($value, '#'); }
          public function describeForPage(): object { return new Filter\StringTrim('#'); }
        }]]);`,
      accepted: [{ code: '#12' }],
      refused: [{ code: '#1a' }],
    }));
});

describe("the manuals' samples", () => {
  /** PHP that declares a sample's class. The exporter reads a form's source, so it needs a file. */
  function sample(page: string, name: string) {
    const text = readFileSync(new URL(`../../lib/${page}`, import.meta.url), 'utf8');
    const code = text.split('```').find((block) => block.includes(`class ${name} `));
    const source = Buffer.from(`<?${code}`).toString('base64');
    return `file_put_contents('sample.php', base64_decode('${source}')); require_once 'sample.php';`;
  }

  it('BookingForm', () => {
    const stay = { from: '2999-01-01', to: '2999-01-02' };
    return expectAgreement({
      code: `${sample('validators/README.md', 'BookingForm')} return fn () => new BookingForm();`,
      accepted: [stay, { ...stay, kind: 'company', country: 'DE', vat: 'DE123456789' }],
      refused: [
        { ...stay, kind: 'company' },
        { ...stay, country: 'DE', vat: '1' },
        { from: '2001-01-01', to: '2001-01-01' },
      ],
    });
  });

  it('WholeBoxes', () => {
    const code = `${sample('laminas/your-own-rules.md', 'WholeBoxes')}
      return fn () => (new InputFilter())->add(['name' => 'eggs', 'validators' => [new WholeBoxes()]]);`;
    const form = createForm(askLaminas({ code }).spec);
    expect(form.validate({ eggs: '12' }).valid).toBe(true);
    expect(form.validate({ eggs: '7' }).issues[0].message).toBe('Order in boxes of 6.');
  });
});

it('takes false for an unticked checkbox', () =>
  expectAgreement({
    code: formWith(
      `'same' => 'text', 'x' => 'text'`,
      `'x' => ${optional('RequiredIf::class', `'field' => 'same', 'is' => false`)}`,
    ),
    accepted: [{ same: '1' }],
    refused: [{ same: '0' }, {}],
  }));

it.each([
  [ifCompany.replace(`'required' => false, `, ''), 'is always required'],
  [optional('When::class', `'field' => 'kind', 'validators' => [['name' => 'NotEmpty']]`), 'never see a blank'],
])('remarks on %s', (rules, text) => {
  const { report } = askLaminas({ code: formWith(`'kind' => 'text', 'x' => 'text'`, `'x' => ${rules}`) });
  expect(report).toMatchObject([{ field: 'x', kind: 'remark', reason: expect.stringContaining(text) }]);
});
