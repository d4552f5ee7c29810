import { beforeEach, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { expectAgreement, formOf } from './compare.js';
import { askLaminas, hasLaminas, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

it('keeps an Identical token that names no field, but not the value of a box to tick', () =>
  expectAgreement({
    code: php`return function () {
      $form = (new Form())->add(new Element\Checkbox('terms', ['checked_value' => 'agreed']));
      $form->getInputFilter()
        ->add(['name' => 'terms', 'validators' => [new Validator\Identical(['token' => 'agreed', 'literal' => true])]])
        ->add(['name' => 'a', 'validators' => [new Validator\Identical('open-sesame')]])
        ->add(['name' => 'b', 'validators' => [new Validator\Identical(['token' => 'swordfish', 'literal' => true])]]);
      return $form;
    };`,
    accepted: [{ terms: 'agreed', a: 'open-sesame', b: 'swordfish' }],
    refused: [{ terms: '0', a: 'x', b: 'x' }],
    serverOnly: ['a', 'b'],
    secrets: ['open-sesame', 'swordfish'],
  }));

it("writes no element's value, and no option or attribute that it doesn't know", () =>
  expectAgreement({
    code: php`return fn () => (new Form())
      ->add(['name' => 'a', 'type' => 'hidden', 'attributes' => ['data-key' => 'key-1'], 'options' => ['key' => 'key-2']])
      ->add(['name' => 'b', 'attributes' => ['type' => 'password', 'value' => 'key-3']])
      ->setData(['a' => 'key-4']);`,
    accepted: [{}],
    secrets: ['key-'],
  }));

it('keeps a path on the server, and not a route that looks like one', () =>
  expectAgreement({
    code: formOf(php`
      'a' => ['filters' => [new Filter\StringPrefix(['prefix' => '/var/shop/uploads/'])]],
      'b' => ['fallback_value' => realpath(getenv('LAMINAS_AUTOLOAD'))],
      'c' => ['validators' => [new Validator\InArray(['haystack' => ['/shop/basket']])]]`),
    accepted: [{ a: 'x', b: 'x', c: '/shop/basket' }],
    refused: [{ a: 'x', b: 'x', c: '/shop' }],
    serverOnly: ['a', 'b'],
  }));

it('keeps what the application calls private: a field, a class or one rule', async () => {
  const { form } = await expectAgreement({
    code: php`
      class Coupons extends Validator\InArray { protected $haystack = ['SPRING']; }
      function pattern() { static $rule; return $rule ??= new Validator\Regex('/^AUTUMN/'); }
      ${formOf(php`
        'a' => ['validators' => [new Validator\InArray(['haystack' => ['WINTER']])]],
        'b' => ['validators' => [new Validator\Explode(['validator' => new Coupons()])]],
        'c' => ['validators' => [pattern(), new Validator\StringLength(['max' => 6])]]`)}`,
    exporter: `private: ['a', Coupons::class, pattern()]`,
    accepted: [{ a: 'WINTER', b: 'SPRING', c: 'AUTUMN' }],
    serverOnly: ['a', 'b', 'c'],
    secrets: ['WINTER', 'SPRING', 'AUTUMN', 'Coupons'],
  });
  expect(form.validate({ b: 'x', c: 'too long' }).issues).toMatchObject([{ name: 'c', code: 'stringLengthTooLong' }]);
});

it('keeps the choices and bounds inside a private fieldset or row', () =>
  expectAgreement({
    code: php`function offer() {
        return (new Fieldset('offer'))
          ->add(new Element\Select('code', ['value_options' => ['WINTER' => 'Winter']]))
          ->add((new Element\Number('off'))->setAttribute('max', 4711))
          ->add(new Element\MonthSelect('until', ['max_year' => 2477]));
      }
      return fn () => (new Form())->add(offer())->add(new Element\Collection('rows', ['target_element' => offer()]));`,
    exporter: `private: ['offer', 'rows']`,
    serverOnly: ['offer', 'rows'],
    secrets: ['WINTER', '4711', '2477'],
  }));

it('leaves a rule whose options JSON cannot carry', () =>
  expectAgreement({
    code: formOf(php`
      'a' => ['validators' => [new Validator\LessThan(['max' => INF])]],
      'b' => ['validators' => [new Validator\Regex("/^[^\xE9]+$/")]],
      'c' => ['validators' => [new Validator\InArray(['haystack' => ['x', new ArrayObject(['dsn' => 'mysql:'])]])]],
      'd' => ['validators' => [new Validator\InArray(['haystack' => [9007199254740993]])]],
      'e' => ['fallback_value' => new DateTime()],
      'f' => ['validators' => [new Validator\Digits(['message' => "Chiffres, s'il vous pla\xEEt"])]]`),
    accepted: [{ a: '1', b: 'x', c: 'x', d: '9007199254740993', e: 'x', f: '1' }],
    refused: [{ a: '1', b: 'x', c: 'x', d: '9007199254740993', e: 'x', f: 'x' }],
    serverOnly: ['a', 'b', 'c', 'd', 'e'],
    secrets: ['mysql'],
  }));

it('loads with a pattern that JavaScript cannot run, and says so', () => {
  const { spec } = askLaminas({ code: formOf(php`'a' => ['validators' => [new Validator\Regex('/^(\((?1)*\))$/')]]`) });
  const form = createForm(spec, { rules: allRules });
  expect(form.serverOnly).toMatchObject([{ name: 'a' }]);
  expect(form.warnings).toHaveLength(1);
  expect(form.validate({ a: '(())' }).valid).toBe(true);
});

it('checks an address in the page, and leaves only its MX record', () => {
  const { spec, report } = askLaminas({
    code: formOf(php`'a' => ['validators' => [new Validator\EmailAddress(['useMxCheck' => true])]]`),
  });
  const form = createForm(spec, { rules: allRules });
  expect(form.validate({ a: 'ana' }).issues).toMatchObject([{ code: 'emailAddressInvalidFormat' }]);
  expect(form.serverOnly).toMatchObject([{ name: 'a' }]);
  expect(report[0].reason).toContain('DNS');
});
