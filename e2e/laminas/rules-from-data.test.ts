import { beforeEach, describe, expect, it } from 'vitest';
import { expectAgreement } from './compare.js';
import { askLaminas, hasLaminas, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

const delivery = (body) => php`
  class Limit {
    public static function usual() { return new self(); }
    public function getValue($name = null) { return 9; }
  }
  class Delivery extends Form implements InputFilterProviderInterface {
    public function getInputFilterSpecification() {
      ${body}
    }
    private function remember() {
      $this->options['isPosted'] = $this->isPosted();
    }
    private function isPosted() {
      $method = $this->get('method');
      return $method->getValue() !== 'collect';
    }
  }
  return fn () => (new Delivery())->add(['name' => 'method'])->add(['name' => 'street'])->add(new Element\Number('count'));`;

// In each of these forms, only a parcel that is posted needs a street.
const cases = {
  accepted: [{ method: 'collect', count: '1' }],
  refused: [
    { method: 'post', count: '1' },
    { method: 'collect', count: 'x' },
  ],
};

describe('getInputFilterSpecification()', () => {
  it.for([
    `return ['method' => [], 'street' => ['required' => ($this->data['method'] ?? '') !== 'collect']];`,
    `return array('street' => array('required' => $this->isPosted()), "method" => array());`,
    `$posted = $this->isPosted(); $rules = ['required' => $posted]; return ['method' => [], 'street' => $rules];`,
    `$posted = true; if (! $this->isPosted()) { $posted = false; } return ['street' => ['required' => $posted]];`,
    `if ($posted = $this->isPosted()) { $note = 'x'; } return ['street' => ['required' => $posted]];`,
    `$either = $posted = $this->isPosted(); return ['street' => ['required' => $posted]];`,
    `$spec = ['method' => []]; if ($this->isPosted()) { $spec['street']['required'] = true; } return $spec;`,
    `$spec = []; if (! $this->isPosted()) { $kind = "a{$this->getName()}]"; } else { $spec += ['street' => []]; } return $spec;`,
    `$spec = ['street' => []]; if (! $this->isPosted()) { unset($spec['street']); } $spec['method'] = []; return $spec;`,
  ])('leaves only the field whose rules depend on the data: %s', (body) =>
    expectAgreement({ code: delivery(body), ...cases, serverOnly: ['street'] }),
  );

  it.for([
    `if (! $this->isPosted()) { return []; } return ['street' => []];`,
    `if (! $this->isPosted()) return []; return ['street' => []];`,
    `return $this->isPosted() ? ['street' => []] : [];`,
    `$spec = ['street' => []]; if (! $this->isPosted()) { $spec = ['method' => []]; } return $spec;`,
    `$spec = []; foreach (['street'] as $name) { $spec[$name] = ['required' => $this->isPosted()]; } return $spec;`,
    `$rule = new Validator\\StringLength(); $done = $rule->setMin($this->isPosted() ? 1 : 0);
      return ['street' => ['required' => $rule->getMin() > 0]];`,
    `$method = $this->remember(); return ['street' => ['required' => $this->options['isPosted']]];`,
    `$spec = ['street' => []]; $street = &$spec['street']; $street['required'] = $this->isPosted(); return $spec;`,
  ])('leaves the whole form where it loses track of the data: %s', (body) =>
    expectAgreement({ code: delivery(body), ...cases, serverOnly: [''] }),
  );

  it('leaves a field whose rules are copied from such a field', () =>
    expectAgreement({
      code: delivery(
        `$spec['street'] = ['required' => $this->isPosted()]; $spec['zip'] = $spec['street']; return $spec;`,
      ),
      ...cases,
      serverOnly: ['street', 'zip'],
    }));

  it('takes a closure that looks at the data for one rule', () =>
    expectAgreement({
      code: delivery(php`return ['street' => ['validators' => [
        new Validator\Callback(function () { return $this->isPosted(); }),
        new Validator\Callback(fn () => "{$this->data['method']}" !== ''),
      ]]];`),
      accepted: [{ method: 'post', street: 'x', count: '1' }],
      refused: [{ method: ' ', street: 'x', count: '1' }],
      serverOnly: ['street'],
    }));

  it("doesn't take the getValue() of a setting or an enum for an element's", () =>
    expectAgreement({
      code: delivery(php`$limit = new Limit();
        return ['street' => ['required' => ! $this->get('street')->getAttribute('disabled'), 'validators' => [
          new Validator\StringLength(['max' => $limit->getValue('street')]),
          new Validator\StringLength(['max' => Limit::usual()->getValue()]),
        ]]];`),
      accepted: [{ street: 'High St', count: '1' }],
      refused: [{ street: 'High Street', count: '1' }],
    }));

  it('finds the field in each row of a collection', () =>
    expectAgreement({
      code: php`class Line extends Fieldset implements InputFilterProviderInterface {
          public function getInputFilterSpecification() {
            return ['id' => [], 'note' => ['required' => $this->get('id')->getValue() === 'other']];
          }
        }
        return fn () => (new Form())->add(new Element\Collection('lines', [
          'target_element' => (new Line())->add(['name' => 'id'])->add(['name' => 'note']),
        ]));`,
      accepted: [{ lines: [{ id: '1' }] }],
      refused: [{ lines: [{ id: '' }] }],
      serverOnly: ['lines[*][note]'],
    }));
});

it("doesn't take the $data of a fieldset or an element for the form's", () =>
  expectAgreement({
    code: php`class Sizes extends Element\Select {
        private array $data = ['s' => 'Small'];
        public function getValueOptions(): array { return $this->data; }
      }
      class Shirt extends Fieldset implements InputFilterProviderInterface {
        private array $data = ['required' => true];
        public function getInputFilterSpecification() { return ['print' => $this->data]; }
      }
      return fn () => (new Form())->add((new Shirt('shirt'))->add(new Sizes('size')));`,
    accepted: [{ shirt: { size: 's', print: 'x' } }],
    refused: [{ shirt: { size: 'm' } }],
  }));

it('leaves a select that adopts its value', () =>
  expectAgreement({
    code: php`class Tags extends Element\Select {
        public function setValue($value) { return $this->setValueOptions([$value => $value]); }
      }
      return fn () => (new Form())->add(new Tags('tag'));`,
    accepted: [{ tag: 'new' }],
    serverOnly: ['tag'],
  }));

describe('populateValues()', () => {
  const address = (body) => php`
    class Address extends Fieldset {
      public function populateValues(iterable $data): void { ${body} }
    }
    function forget(Fieldset $fieldset) { $fieldset->remove('mail'); }
    return fn () => (new Form())->add((new Address('home'))->add(new Element\Email('mail')));`;

  it.for([
    `$this->remove('mail');`,
    `parent::remove('mail');`,
    'forget($this);',
    `array_map(fn ($name) => $this->remove($name), ['mail']);`,
    `unset($this->elements['mail']);`,
    '$this->elements = [];',
  ])('leaves a fieldset that changes itself: %s', (body) =>
    expectAgreement({ code: address(body), accepted: [{ home: {} }], serverOnly: ['home'] }),
  );

  it('leaves a collection that drops its blank rows', () =>
    expectAgreement({
      code: php`class Mails extends Element\Collection {
          public function populateValues(iterable $data): void { parent::populateValues(array_filter($data)); }
        }
        return fn () => (new Form())->add(new Mails('mails', ['target_element' => new Element\Email()]));`,
      accepted: [{ mails: ['ana@example.com', ''] }],
      serverOnly: ['mails'],
    }));

  it('runs the rules of one that only changes what is shown', () =>
    expectAgreement({
      code: address(`$data['mail'] = strtolower($data['mail']); parent::populateValues($data);
        if ($this->has('mail')) $this->get('mail')->setValue('');`),
      accepted: [{ home: { mail: 'Ana@example.com' } }],
      refused: [{ home: { mail: 'Ana' } }],
    }));
});

it.for([
  `$held = $this->held; return ['street' => ['required' => $held->getValue() !== 'collect']];`,
  `return ['street' => ['required' => $this->getIterator()->get('method')->getvalue() !== 'collect']];`,
])("doesn't enforce a rule that reads a value by a roundabout way: %s", (body) =>
  expectAgreement({
    code: php`class Delivery extends Form implements InputFilterProviderInterface {
        public $held;
        public function getInputFilterSpecification() { ${body} }
      }
      return function () {
        $form = new Delivery();
        return $form->add($form->held = new Element('method'))->add(['name' => 'street']);
      };`,
    accepted: [{ method: 'collect' }],
    serverOnly: ['street'],
  }),
);

it.for([
  ['validators', 'new Validator\\Callback($relax)'],
  ['filters', 'new Filter\\Callback($relax)'],
])('gives only advice when one of the %s relaxes another field', ([key, rule]) => {
  const { spec, cases } = askLaminas({
    code: php`return function () {
      $filter = new InputFilter();
      $relax = function ($method) use ($filter) {
        $filter->get('street')->setRequired($method !== 'collect');
        return $method;
      };
      return $filter->add(['name' => 'method', '${key}' => [${rule}]])->add(['name' => 'street']);
    };`,
    inputs: [{ method: 'collect' }],
  });
  expect(cases[0].values).toBeDefined();
  expect(spec).toMatchObject({ server_only: true, advice: true, input_filter: { street: { required: true } } });
});

it("doesn't use up a statement that the rules are read from", () =>
  expectAgreement({
    code: php`class Booking extends Form implements InputFilterProviderInterface {
        public function __construct(private PDOStatement $rooms) { parent::__construct(); }
        public function getInputFilterSpecification() {
          $rooms = $this->rooms->fetchAll(PDO::FETCH_COLUMN);
          return ['room' => ['validators' => [new Validator\InArray(['haystack' => $rooms])]]];
        }
      }
      return fn () => (new Booking((new PDO('sqlite::memory:'))->query("SELECT 'a'")))->add(['name' => 'room']);`,
    accepted: [{ room: 'a' }],
    serverOnly: [''],
  }));

it('keeps quiet about the warnings of code that expects data', () =>
  expectAgreement({
    code: delivery(`return ['street' => ['required' => $this->data['method'] !== 'collect']];`),
    ...cases,
    serverOnly: ['street'],
  }));

it.for([
  `class Order extends Form { public function init() { $this->getInputFilter()->add(street()); } }
    return function () { $form = new Order(); $form->init(); return $form; };`,
  `class Rules extends InputFilter { public function __construct() { $this->add(street()); } }
    return fn () => (new Form())->setInputFilter(new Rules());`,
  `class Parcel extends ArrayObject implements InputFilterAwareInterface {
      public function setInputFilter($filter) {}
      public function getInputFilter() { return (new InputFilter())->add(street()); }
    }
    return fn () => (new Form())->bind(new Parcel());`,
])('gives only advice for rules that are set up from the request: %s', (code) => {
  const street = `['name' => 'street', 'required' => empty($_POST['collect'])]`;
  const { spec } = askLaminas({ code: code.replace('street()', () => street) });
  expect(spec).toMatchObject({ server_only: true, advice: true, input_filter: { street: { required: true } } });
});
