import { beforeEach, describe, expect, it } from 'vitest';
import { createForm } from 'xnode-sdk/forms';
import { expectAgreement, formOf } from './compare.js';
import { askLaminas, hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;
const codes = (form, data) => form.validate(data).issues.map(({ name, code }) => `${name}:${code}`);

describe('subclasses of rules', () => {
  it('reads an option through the getter that isValid() uses, and past the one that it ignores', () =>
    expectAgreement({
      code: formOf(php`
        'a' => ['validators' => [new class extends Validator\StringLength { public function getMax() { return 2; } }]],
        'b' => ['validators' => [new class (['min' => 1]) extends Validator\GreaterThan {
          public function getMin() { return 100; }
        }]]`),
      accepted: [{ a: 'ab', b: '2' }],
      refused: [{ a: 'abc', b: '1' }],
    }));

  it('leaves one that overrides an inner method or a table', () =>
    expectAgreement({
      code: formOf(php`
        'a' => ['validators' => [new class extends Validator\EmailAddress {
          protected function validateHostnamePart() { return true; }
        }]],
        'b' => ['validators' => [new class extends Validator\Hostname { protected $validTlds = ['corp']; }]],
        'c' => ['validators' => [new Validator\EmailAddress(['hostnameValidator' => new class extends Validator\Hostname {
          public function isValid($value) { return true; }
        }])]]`),
      accepted: [{ a: 'ana@x', b: 'wiki.corp', c: 'ana@x' }],
      serverOnly: ['a', 'b', 'c'],
    }));

  it('leaves a rule or an input whose getter looks at the value', () =>
    expectAgreement({
      code: php`return fn () => (new InputFilter())
        ->add(['name' => 'a', 'validators' => [new class extends Validator\StringLength {
          public function getMax() { return str_starts_with((string) $this->value, '+') ? 5 : 2; }
        }]])
        ->add(new class ('b') extends Input { public function allowEmpty() { return $this->value === ''; } });`,
      accepted: [{ a: '+123', b: '' }],
      serverOnly: ['a', 'b'],
    }));

  it('drops a bound that Laminas ignores for want of a message', () =>
    expectAgreement({
      code: formOf(php`'a' => ['validators' => [new class (['min' => 2, 'max' => 3]) extends Validator\StringLength {
        protected $messageTemplates = [self::TOO_LONG => 'Too long'];
      }]]`),
      accepted: [{ a: 'a' }],
      refused: [{ a: 'abcd' }],
    }));

  it("adds no check for emptiness beside a NotEmpty of the application's own", () =>
    expectAgreement({
      code: formOf(php`'a' => ['validators' => [new class extends Validator\NotEmpty {
        public function isValid($value) { return true; }
      }]]`),
      accepted: [{ a: '' }, { a: ' ' }],
      serverOnly: ['a'],
    }));
});

describe('closures', () => {
  it('runs the rules around one, inside chains and Explode too', async () => {
    const { form } = await expectAgreement({
      code: formOf(php`'a' => ['validators' => [new Validator\Explode(['validator' => (new Validator\ValidatorChain())
        ->attach(new Validator\Callback(fn () => true), true)
        ->attach(new Validator\Digits())])]]`),
      accepted: [{ a: '1,2' }],
      refused: [{ a: '1,x' }],
      serverOnly: ['a'],
    });
    expect(codes(form, { a: '1,x' })).toEqual(['a:notDigits']);
  });

  it('runs no validator behind a filter that is a closure, a function or a method', () =>
    expectAgreement({
      code: formOf(php`
        'a' => ['filters' => [fn () => '1'], 'validators' => [new Validator\Digits()]],
        'b' => ['filters' => ['strlen'], 'validators' => [new Validator\Digits()]],
        'c' => [
          'filters' => [(new Filter\FilterChain())->attach([new ArrayObject([]), 'offsetExists'])],
          'validators' => [new Validator\NotEmpty('string')],
        ]`),
      accepted: [{ a: '', b: 'x', c: '' }],
      serverOnly: ['a', 'b', 'c'],
    }));

  it("runs a multiple Select's own closure", () =>
    expectAgreement({
      code: php`return fn () => (new Form())->add([
        'name' => 'a',
        'type' => 'select',
        'attributes' => ['multiple' => true],
        'options' => ['value_options' => [1 => 'One'], 'use_hidden_element' => true, 'unselected_value' => 'none'],
      ]);`,
      accepted: [{ a: 'none' }, { a: ['1'] }],
      refused: [{ a: ['none'] }, { a: '' }, {}],
    }));
});

describe('inputs, filters and forms', () => {
  it('leaves an input or a nested filter that validates by itself, and no more', () =>
    expectAgreement({
      code: php`return function () {
        $lax = new class extends InputFilter { public function isValid($context = null) { return true; } };
        return (new InputFilter())
          ->add(new class ('a') extends Input { public function isValid($context = null) { return true; } })
          ->add($lax->add(['name' => 'x']), 'b')
          ->add(new class ('c') extends Input { public function isRequired() { return false; } })
          ->add(['name' => 'd']);
      };`,
      accepted: [{ d: 'x' }],
      refused: [{ c: ' ', d: '' }],
      serverOnly: ['a', 'b'],
    }));

  it('runs the rules of a filter that only reshapes its values afterwards', () =>
    expectAgreement({
      code: php`return fn () => (new class extends InputFilter {
        public function getValues() { return array_filter(parent::getValues()); }
      })->add(['name' => 'a']);`,
      accepted: [{ a: 'x' }],
      refused: [{ a: '' }],
    }));

  it('takes a form inside a form as a fieldset', () =>
    expectAgreement({
      code: php`return fn () => (new Form())->add((new Form('a'))->add(new Element\Email('mail')));`,
      accepted: [{ a: { mail: 'ana@example.com' } }],
      refused: [{ a: { mail: 'ana' } }],
    }));

  it('exports a form that throws when asked for its rules, and tells only the report why', () => {
    const { spec, report } = askLaminas({
      code: php`return fn () => (new Form())->add(new class ('a') extends Element\Select {
        public function getValueOptions(): array { throw new PDOException('No access for rooms:kT9'); }
      });`,
    });
    expect(createForm(spec).validate({ a: 'x' }).valid).toBe(true);
    expect(JSON.stringify(spec)).not.toContain('kT9');
    expect(report).toMatchObject([{ field: '', reason: 'Reading it threw PDOException: No access for rooms:kT9' }]);
  });
});

describe('what an application says of its own code', () => {
  const forms = php`
    class Logged extends Form { public function isValid(): bool { return parent::isValid(); } }
    class Child extends Logged {}
    class Lax extends Logged { public function setData(iterable $data) { return parent::setData(['a' => '1']); } }`;
  const ofClass = (name) => php`${forms} return fn () => (new ${name}())->add(new Element\Number('a'));`;

  it('trusts a class and its heirs, until one overrides again', async () => {
    const exporter = 'trusted: [Logged::class]';
    await expectAgreement({ code: ofClass('Child'), exporter, accepted: [{ a: '1' }], refused: [{ a: 'x' }] });
    await expectAgreement({ code: ofClass('Lax'), exporter, accepted: [{ a: 'x' }], serverOnly: [''] });
  });

  const own = php`
    class Multiple extends Validator\AbstractValidator {
      protected $messageTemplates = ['stepInvalid' => 'No multiple'];
      public int $of = 3;
      public function isValid($value) { return $value % $this->of === 0 || $this->error('stepInvalid'); }
    }
    class Slug extends Filter\AbstractFilter { public function filter($value) { return strtolower(trim($value)); } }
    ${formOf(php`'a' => ['validators' => [new Multiple()]],
      'b' => ['filters' => [new Slug()], 'validators' => [new Validator\Regex('/^[a-z]+$/')]]`)}`;
  const slug = php`Slug::class => [new Filter\StringTrim(), 'StringToLower']`;
  const cases = { code: own, accepted: [{ a: '6', b: ' Ab ' }], refused: [{ a: '7', b: 'a b' }] };

  it('runs the built-in rules that describe one', () =>
    expectAgreement({
      ...cases,
      exporter: php`described: [${slug}, Multiple::class => fn (Multiple $rule) => [
        new Validator\Digits(),
        new Validator\Step(['step' => $rule->of, 'message' => 'No multiple']),
      ]]`,
    }));

  it('runs a rule that the page supplies by name, and leaves it when the page does not', async () => {
    const Multiple = (options) => (value) =>
      value % options.of ? [{ code: 'stepInvalid', message: 'No multiple' }] : [];
    const { spec } = await expectAgreement({
      ...cases,
      exporter: php`described: [${slug}, Multiple::class => ['name' => 'Multiple', 'options' => ['of' => 3]]]`,
      rules: { validators: { Multiple } },
    });
    expect(createForm(spec).serverOnly).toEqual([{ name: 'a', rule: 'Multiple' }]);
  });

  it('refuses the name of a class that does not exist', () => {
    const code = `try { new FormExporter(trusted: ['App\\Nowhere']); } catch (InvalidArgumentException $error) {
      return $error->getMessage();
    }`;
    expect(runPhp(code)).toMatch(/^FormExporter: "trusted" names "App\\Nowhere", which is no class/);
  });
});

describe('other versions of Laminas', () => {
  it('finds a filter that a chain holds as a closure, as laminas-filter 2.40 does', () =>
    expectAgreement({
      code: php`class Slug implements Filter\FilterInterface { public function filter($value) { return strtolower($value); } }
        ${formOf(php`'a' => ['filters' => [(new Slug())->filter(...)], 'validators' => [new Validator\Regex('/^[a-z]$/')]]`)}`,
      exporter: `described: [Slug::class => 'StringToLower']`,
      accepted: [{ a: 'A' }],
      refused: [{ a: 'AB' }],
    }));

  it('runs the rules behind ToString', () =>
    expectAgreement({
      code: php`class_exists(Filter\ToString::class) || eval('namespace Laminas\Filter;
          class ToString implements FilterInterface { function filter($it) { return is_scalar($it) ? "$it" : $it; } }');
        ${formOf(php`'a' => ['filters' => [new Filter\ToString()], 'validators' => [new Validator\StringLength(['max' => 1])]]`)}`,
      accepted: [{ a: 5 }, { a: 'x' }],
      refused: [{ a: 'xy' }, { a: ['x'] }],
    }));

  it('exports no rule of a major version that it does not know, and says why', () => {
    const { spec, report } = askLaminas({
      code: php`if (class_exists(Composer\InstalledVersions::class)) {
          // Composer would look in its vendor folder first.
          (new ReflectionProperty(Composer\InstalledVersions::class, 'canGetVendors'))->setValue(null, false);
          Composer\InstalledVersions::reload(['versions' => ['laminas/laminas-filter' => ['version' => '3.0.0.0']]]);
        } else {
          eval('namespace Composer; class InstalledVersions {
            static function isInstalled($name) { return $name === "laminas/laminas-filter"; }
            static function getVersion($name) { return "3.0.0.0"; }
          }');
        }
        ${formOf(`'a' => []`)}`,
    });
    expect(createForm(spec).validate({}).valid).toBe(true);
    expect(report).toMatchObject([{ field: '', kind: 'server', reason: expect.stringContaining('laminas-filter') }]);
  });
});
