import { beforeEach, expect, it } from 'vitest';
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

/** PHP that runs code from a file, since the exporter doubts a class whose source it can't read. */
function fromFile(name, code) {
  const imports = php`use Laminas\{Form\Element, Form\Form, InputFilter\InputFilterProviderInterface, Validator};`;
  return `(file_put_contents('${name}', base64_decode('${btoa(`<?php ${imports} ${code}`)}')) ? require './${name}' : null)`;
}

const classes = php`
  class IsFree extends Validator\AbstractValidator {
    public static int $runs = 0;
    protected $messageTemplates = ['taken' => 'Taken'];
    public function __construct(public string $taken = 'ana') { parent::__construct(); }
    public function isValid($value) { self::$runs++; return $value !== $this->taken || $this->error('taken'); }
  }
  class Code extends Element implements Laminas\InputFilter\InputProviderInterface {
    public function getInputSpecification() { return ['name' => $this->getName(), 'validators' => [new IsFree()]]; }
  }`;

const order = php`${fromFile('classes.php', classes)};
  $line = new Laminas\Form\InputFilterProviderFieldset();
  $line->add(['name' => 'sku'])->setInputFilterSpecification(['sku' => ['validators' => [new IsFree()]]]);
  $form = (new Form('order'))->add(new Code('login'))->add(new Element\Email('email'))
    ->add((new Fieldset('firm'))->add(new Code('vat')))
    ->add(new Element\Collection('lines', ['target_element' => $line]))
    ->add(new Element\Collection('codes', ['target_element' => new Code()]));
  $forms = [$form];`;

/** What is printed for a page that prepares its forms and calls formRules, and how often our rule ran. */
function request({ question = '', data = '', change = '', options = '[]', isOpened = false }) {
  return runPhp(php`${order} ${change}
    $_SERVER = ['REQUEST_METHOD' => 'GET', 'HTTP_X_FORM_CHECK' => '${question}', 'HTTP_X_FORM_CHECK_DATA' => '${data}'];
    $checks = new Xnode\Laminas\FormChecks([IsFree::class]);
    $rules = new Xnode\Laminas\View\FormRules(checks: $checks);
    ob_start();
    $checks->send(function () use ($forms, $rules) {
      foreach ($forms as $form) {
        echo '<form>', ${isOpened} ? $rules->opened($form->prepare(), false) : '';
        echo $rules($form->prepare(), ${options}), '</form>';
      }
    });
    return ['body' => ob_get_clean(), 'runs' => IsFree::$runs];`);
}

const checksIn = ({ body }) =>
  [...body.matchAll(/data-form-rules>(.*?)<\/script>/g)].map(([, json]) => JSON.parse(json).server_check);
const ask = (field, data, more = {}) =>
  JSON.parse(request({ question: `form=order&field=${field}`, data, ...more }).body);
const taken = [{ code: 'taken', message: 'Taken' }];

it("finds the fields that have a rule, in fieldsets and rows too, and adds the view's", () => {
  const [{ fields }] = checksIn(request({ options: `['check' => ['email', 'login']]` }));
  expect(fields.sort()).toEqual(['codes[*]', 'email', 'firm[vat]', 'lines[*][sku]', 'login']);
});

it.for(['login', 'firm[vat]', 'lines[3][sku]', 'codes[3]'])('answers about %s in a prepared form', (field) => {
  expect(ask(field, `${field}=ana`).issues).toEqual(taken);
  expect(ask(field, `${field}=bo`).issues).toEqual([]);
  const wrapped = `${field.replace(/^\w+/, 'order[$&]')}=ana`;
  expect(ask(field, wrapped, { change: '$form->setWrapElements(true);' }).issues).toEqual(taken);
});

it('finds a rule under a condition, and applies it only when that holds', () => {
  const change = php`$when = new Xnode\Laminas\Validator\When(['field' => 'kind', 'is' => 'new', 'validators' => [new IsFree()]]);
    $form->setInputFilter((new Xnode\Laminas\Validator\ConditionalInputFilter())->add(['name' => 'nick', 'validators' => [$when]]));`;
  expect(ask('nick', 'nick=ana&kind=new', { change }).issues).toEqual(taken);
  expect(ask('nick', 'nick=ana&kind=old', { change }).issues).toEqual([]);
});

it('runs the rule once, and no other field', () => {
  expect(request({ question: 'form=order&field=login', data: 'login=ana&firm[vat]=ana' }).runs).toBe(1);
});

it('keeps what the action did to the rules', () => {
  const change = `$form->getInputFilter()->get('login')->getValidatorChain()->getValidators()[0]['instance']->taken = 'bo';`;
  expect(ask('login', 'login=ana', { change }).issues).toEqual([]);
  expect(ask('login', 'login=bo', { change }).issues).toEqual(taken);
});

it("doesn't object where the data would have changed the rule", () => {
  const source = `return new class ('order') extends Form implements InputFilterProviderInterface {
    public function getInputFilterSpecification() {
      return ['login' => ['validators' => isset($this->data['mine']) ? [] : [new IsFree()]]];
    }
  };`;
  const change = `$forms = [${fromFile('form.php', source)}];`;
  expect(ask('login', 'login=ana', { change }).issues).toEqual(taken);
  expect(ask('login', 'login=ana&mine=1', { change })).toEqual({
    error: expect.stringContaining('depend on the data'),
  });
});

it('tells forms without a name apart', () => {
  const change = `$forms = [(new Form())->add(new Code('login')), (new Form())->add(['name' => 'login'])->add(['name' => 'b'])];`;
  const page = { change, options: `['check' => ['login']]` };
  const issues = checksIn(request(page)).map(
    ({ id }) => JSON.parse(request({ ...page, question: `form=&field=login&id=${id}`, data: 'login=ana' }).body).issues,
  );
  expect(issues).toEqual([taken, []]);
});

it('tells forms of one name apart', () => {
  const change = `$forms[] = (new Form('order'))->add(['name' => 'login']);`;
  const page = { change, options: `['check' => ['login']]` };
  const [first, second] = checksIn(request(page));
  expect(first.id).toBeUndefined();
  expect(ask('login', 'login=ana', page).issues).toEqual(taken);
  expect(ask('login', 'login=ana', { ...page, question: `form=order&field=login&id=${second.id}` }).issues).toEqual([]);
});

it('answers about a field that the view names after `all` has opened the form', () => {
  expect(ask('email', 'email=x', { isOpened: true, options: `['check' => ['email']]` }).issues).toHaveLength(1);
});

it('answers nothing about a form that stays out', () => {
  expect(ask('login', 'login=ana', { change: `$form->setOption('xnode', false);` })).toEqual({
    error: expect.any(String),
  });
});
