import { beforeEach, describe, expect, it } from 'vitest';
import { renderForm } from 'xnode-sdk/forms';
import { expectAgreement, formOf } from './compare.js';
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

const guests = php`
  function guests(array $options = []) {
    $guest = (new Fieldset())->add(new Element\Email('mail'))->add(new Element\Number('age'));
    $guest->add(new Element\Collection('tags', ['target_element' => new Element\Color()]));
    return (new Form('party'))->add(new Element\Collection('guests', ['target_element' => $guest] + $options));
  }`;
const goodGuest = { mail: 'ana@example.com', age: '30', tags: ['#aabbcc'] };
const badGuest = { mail: 'ana', age: '30', tags: ['#aabbcc', 'red'] };

describe('collections', () => {
  it('gives every row that comes its rules, at any depth', () =>
    expectAgreement({
      code: `${guests} return fn () => guests();`,
      accepted: [{}, { guests: [goodGuest, goodGuest] }, { guests: { 4: goodGuest } }],
      refused: [{ guests: [goodGuest, badGuest] }],
    }));

  it('gives rows no rules when the filter was finished before there were any', () =>
    expectAgreement({
      code: `${guests} return function () { $form = guests(); $form->getInputFilter(); return $form; };`,
      accepted: [{ guests: [badGuest] }],
    }));

  it('gives rows no rules when prepare() came before the data', () =>
    expectAgreement({ code: `${guests} return fn () => guests()->prepare();`, accepted: [{ guests: [badGuest] }] }));

  it('gives rules to just the rows of a bound object, when the filter was finished with those', async () => {
    const { form } = await expectAgreement({
      code: php`return function () {
        $form = (new Form())->add(new Element\Collection('mails', ['target_element' => new Element\Email()]));
        $form->bind(new ArrayObject(['mails' => ['ana@example.com', 'bo@example.com']]))->getInputFilter();
        return $form;
      };`,
      accepted: [{ mails: ['a@example.com', 'b@example.com', 'dropped'] }],
      refused: [{ mails: ['a@example.com'] }, { mails: ['a', 'b@example.com'] }],
      secrets: ['ana@example.com'],
    });
    expect(renderForm(form).match(/name="mails[^"]*"/g)).toEqual(['name="mails[0]"', 'name="mails[1]"']);
  });

  it('leaves the rows of a form that has had its data, since the next may be others', () => {
    const report = runPhp(php`${guests}
      $form = guests()->setData(['guests' => [['mail' => 'x']]]);
      $form->isValid();
      return (new FormExporter())->report($form);`);
    expect(report).toMatchObject([{ field: 'guests', rule: 'Rows' }]);
  });

  it('leaves provider rows under a declared filter and a validation group, which then names a row in each row', () =>
    expectAgreement({
      code: php`return fn () => (new Laminas\Form\Factory())->createForm([
        'elements' => [['spec' => ['name' => 'rows', 'type' => 'collection', 'options' => ['target_element' => [
          'type' => Laminas\Form\InputFilterProviderFieldset::class,
          'options' => ['input_filter_spec' => ['size' => ['required' => false]]],
        ]]]]],
        'input_filter' => ['rows' => ['type' => CollectionInputFilter::class, 'input_filter' => ['size' => []]]],
        'validation_group' => ['rows' => ['size']],
      ]);`,
      accepted: [{ rows: [{}] }],
      serverOnly: ['rows'],
    }));

  it('follows a CollectionInputFilter that stands alone', () =>
    expectAgreement({
      code: php`return fn () => (new CollectionInputFilter())->setIsRequired(true)->setInputFilter([
        'age' => ['filters' => [new Filter\StringTrim()], 'validators' => [new Validator\Digits()]],
      ]);`,
      accepted: [[{ age: ' 1' }, { age: '2' }]],
      refused: [[], [{ age: '1' }, { age: 'x' }]],
    }));

  it('lets a row be empty if its filter is optional', () =>
    expectAgreement({
      code: php`return fn () => (new InputFilter())->add((new CollectionInputFilter())->setInputFilter(
        (new Laminas\InputFilter\OptionalInputFilter())->add(['name' => 'a'])->add(['name' => 'b']),
      ), 'rows');`,
      accepted: [{ rows: [{}, { a: '1', b: '2' }] }],
      refused: [{ rows: [{ a: '1' }] }],
    }));

  it("gives a view's form the rules of a new one, unless its filter has been touched", () => {
    const [fresh, prepared, shownAgain, touched] = runPhp(php`${guests}
      $shownAgain = guests()->setData(['guests' => [['mail' => 'x']]]);
      $shownAgain->isValid();
      $touched = guests();
      $touched->getInputFilter()->add(['name' => 'extra']);
      return array_map(
        fn ($form) => (new FormExporter())->export($form, rendered: true)['input_filter']['guests'],
        [guests(), guests()->prepare(), $shownAgain->prepare(), $touched->prepare()],
      );`);
    expect(fresh.each.mail.required).toBe(true);
    expect([prepared, shownAgain]).toEqual([fresh, fresh]);
    expect(touched.server_only).toBe(true);
  });

  it('follows a CollectionInputFilter', () =>
    expectAgreement({
      code: php`${guests} return fn () => guests()->setInputFilter((new InputFilter())->add(
        (new CollectionInputFilter())->setIsRequired(true)->setInputFilter(['age' => ['required' => false]]),
        'guests',
      ));`,
      accepted: [{ guests: [{ mail: 'ana@example.com' }] }],
      refused: [{}, { guests: [{ mail: 'ana' }] }],
    }));

  it('ends on a fieldset that holds a collection of itself', () =>
    expectAgreement({
      code: php`return function () {
        $node = (new Fieldset('node'))->add(new Element\Number('size'));
        $node->add(new Element\Collection('nodes', ['target_element' => $node, 'count' => 0]));
        return (new Form())->add($node);
      };`,
      accepted: [{ node: { size: '1', nodes: [{ size: '2' }] } }],
      refused: [{ node: { size: '1', nodes: [{ size: 'x' }] } }],
    }));
});

describe('validation groups', () => {
  it('applies one to each row, and skips a collection that did not come', () =>
    expectAgreement({
      code: `${guests} return fn () => guests(['count' => 0])->add(['name' => 'a'])
        ->setValidationGroup(['a', 'guests' => ['age']]);`,
      accepted: [{}, { guests: [badGuest] }],
      refused: [{ guests: [goodGuest, { age: 'x' }] }],
    }));

  it("follows a stand-alone filter's own group, which a form clears", async () => {
    const filter = `(new InputFilter())->add(['name' => 'a'])->add(['name' => 'b'])->setValidationGroup(['b'])`;
    await expectAgreement({ code: `return fn () => ${filter};`, accepted: [{ b: 'x' }], refused: [{ a: 'x' }] });
    await expectAgreement({ code: `return fn () => (new Form())->setInputFilter(${filter});`, refused: [{ b: 'x' }] });
  });
});

describe('inputs', () => {
  it('takes any name, and keeps the order that break_on_failure depends on', () =>
    expectAgreement({
      code: php`return function () {
        $filter = new InputFilter();
        foreach (['9', '2', 'type', 'name', 'each', 'server_only', 'a.b'] as $name) {
          $filter->add(['name' => $name, 'break_on_failure' => true]);
        }
        return (new InputFilter())->add($filter, 'rule');
      };`,
      accepted: [{ rule: { 9: 'x', 2: 'x', type: 'x', name: 'x', each: 'x', server_only: 'x', 'a.b': 'x' } }],
      refused: [{}, { rule: { 9: 'x', 2: 'x' } }],
    }));

  it('accepts a list for a text element, as Laminas does', () =>
    expectAgreement({ code: formOf(`'a' => []`), accepted: [{ a: ['x'] }, { a: { b: 'x' } }] }));

  it("words the added NotEmpty with the chain's translator, and each rule in its own text domain", () =>
    expectAgreement({
      code: php`return function () {
        $translator = new class implements Validator\Translator\TranslatorInterface {
          public function translate($message, $domain = 'default', $locale = null) { return "[$domain] $message"; }
        };
        $services = new Laminas\ServiceManager\ServiceManager(['services' => ['MvcTranslator' => $translator]]);
        $filter = new InputFilter();
        $filter->getFactory()->getDefaultValidatorChain()->setPluginManager(new Validator\ValidatorPluginManager($services));
        return $filter
          ->add(['name' => 'a', 'validators' => [['name' => 'Digits', 'options' => ['translatorTextDomain' => 'shop']]]])
          ->add(['name' => 'b', 'type' => ArrayInput::class])
          ->add(['name' => 'c', 'validators' => [['name' => 'EmailAddress']]]);
      };`,
      refused: [{}, { a: '', b: 'x', c: 'ana@nowhere' }, { a: 'x', b: [], c: '' }],
    }));

  it('takes an upload under a plain input as Laminas does, for which no file is not empty', () =>
    expectAgreement({
      code: php`return fn () => (new Form())
        ->add(new Element\File('a'))
        ->setUseInputFilterDefaults(false)
        ->setInputFilter((new InputFilter())->add(['name' => 'a']));`,
      accepted: [{ a: { $file: 'a.txt', text: 'x' } }, { a: { $file: '' } }],
      refused: [{}],
    }));

  it('checks each of several files', () =>
    expectAgreement({
      code: php`return fn () => (new Form())
        ->add((new Element\File('a'))->setAttribute('multiple', true))
        ->setInputFilter((new InputFilter())->add(['name' => 'a', 'validators' => [new Validator\File\Extension('txt')]]));`,
      accepted: [{ a: [{ $file: 'a.txt', text: 'x' }] }],
      refused: [
        {
          a: [
            { $file: 'a.txt', text: 'x' },
            { $file: 'b.exe', text: 'x' },
          ],
        },
        { a: [{ $file: '' }] },
      ],
    }));

  it('cuts messages to the length that the server allows', () =>
    expectAgreement({
      code: php`Validator\AbstractValidator::setMessageLength(20);
        ${formOf(php`'a' => ['validators' => [new Validator\Digits(['message' => '%value% is no number'])]]`)}`,
      refused: [{ a: 'x' }, { a: 'a long text' }, { a: '' }, {}],
    }));
});

describe('after an export', () => {
  it('the form is as it was, whichever state it was in', () => {
    const changed = runPhp(php`${guests}
      $entity = new class extends ArrayObject implements InputFilterAwareInterface {
        use Laminas\InputFilter\InputFilterAwareTrait;
      };
      $entity->setInputFilter((new InputFilter())->add(['name' => 'mail', 'filters' => [new Filter\HtmlEntities()]]));
      $validated = guests()->setData([]);
      $validated->isValid();
      $forms = [
        guests(),
        guests()->prepare(),
        $validated,
        guests()->setInputFilter((new InputFilter())->add(['name' => 'a'])),
        guests()->add(new Element\Email('mail'))->setPreferFormInputFilter(false)->bind($entity),
      ];
      // Plugin managers are left out, since they remember what they have made.
      $state = function ($value, $seen = []) use (&$state) {
        if (is_array($value)) return array_map(fn ($item) => $state($item, $seen), $value);
        if (! is_object($value)) return $value;
        if (in_array($value, $seen, true) || preg_match('/Factory|Manager/', $value::class)) return 'object';
        return $state(get_mangled_object_vars($value), [...$seen, $value]);
      };
      return array_map(function ($form) use ($state) {
        $before = $state($form);
        (new FormExporter())->export($form, rendered: true);
        return $state($form) !== $before;
      }, $forms);`);
    expect(changed).toEqual([false, false, false, false, false]);
  });

  it.for([
    ['a PDO statement', php`(new PDO('sqlite::memory:'))->query("SELECT 'a' UNION SELECT 'b'", PDO::FETCH_COLUMN, 0)`],
    ['a generator', `(fn () => yield from ['a', 'b'])()`],
  ])('a select that fills itself once from %s has its choices', ([, rows]) =>
    expectAgreement({
      code: php`class Rooms extends Element\Select {
          public function __construct(private iterable $rows) { parent::__construct('room'); }
          public function getValueOptions(): array {
            foreach ($this->valueOptions ? [] : $this->rows as $room) $this->valueOptions[$room] = $room;
            return $this->valueOptions;
          }
        }
        return fn () => (new Form())
          ->add(new Rooms(${rows}))
          ->add(new Element\Collection('more', ['target_element' => new Rooms(${rows})]));`,
      accepted: [{ room: 'b', more: ['a', 'b'] }],
      refused: [{ room: 'c', more: ['a', 'c'] }],
    }),
  );

  it('a select that can fill itself again does so', () => {
    const choices = runPhp(php`
      $select = new class ('a') extends Element\Select {
        public string $floor = '1';
        public function getValueOptions(): array { return $this->valueOptions = $this->valueOptions ?: [$this->floor]; }
      };
      (new FormExporter())->export((new Form())->add($select));
      $select->floor = '2';
      return $select->getValueOptions();`);
    expect(choices).toEqual(['2']);
  });

  it('a later change to an element still counts, and a loop over the form goes on', () => {
    const [names, isValid] = runPhp(php`
      $form = (new Form())->add(new Element\Number('a'))->add(['name' => 'b']);
      foreach ($form as $name => $element) {
        $names[] = $name;
        (new FormExporter())->export($form);
      }
      $form->get('a')->setAttribute('min', 5);
      return [$names, $form->setData(['a' => '1'])->isValid()];`);
    expect([names, isValid]).toEqual([['a', 'b'], false]);
  });
});
