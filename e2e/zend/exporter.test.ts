import { beforeEach, describe, expect, it } from 'vitest';
import { allRules, createForm, renderForm } from 'xnode-sdk/forms';
import { disagreements } from '../../unit/laminas/agreement.js';
import { askZend, hasWholeZend, hasZend, runPhp, withoutWholeZend, withoutZend } from './zend.js';

beforeEach(({ skip }) => skip(!hasZend, withoutZend));

const names = (issues = []) => issues.map(({ name }) => name);

/** Exports a form, and checks that the page refuses and blames nothing that ZF1 doesn't. */
function exportOf(code, { inputs = [{}], exporter = '' } = {}) {
  const { spec, report, cases } = askZend({ code, inputs, exporter });
  const form = createForm(spec, { rules: allRules });
  const serverOnly = names(form.serverOnly);
  for (const answer of cases) {
    expect(answer.threw).toBeUndefined();
    expect(disagreements(form.validate(answer.input), answer, { serverOnly })).toEqual([]);
  }
  expect(form.warnings).toEqual([]);
  return { form, report, cases, serverOnly, text: JSON.stringify(spec) };
}

/** The PHP that builds a form of one field, `a`. */
const oneField = (options, type = "'text'") =>
  `$build = fn() => (new Zend_Form())->addElement(${type}, 'a', ${options});`;

it('gives only advice when a callback relaxes another field', () => {
  const code = `$build = function () {
    $form = (new Zend_Form())->addElement('text', 'kind')->addElement('text', 'vat', ['required' => true]);
    $form->kind->addValidator('Callback', false, [fn() => (bool) $form->vat->setRequired(false)]);
    return $form;
  };`;
  expect(exportOf(code, { inputs: [] }).form.validate({ kind: 'person' })).toMatchObject({
    valid: true,
    advice: [{ name: 'vat' }],
  });
});

describe("a form's own code", () => {
  const shop = (methods) => `
    class Shop extends Zend_Form {
      public function init() { $this->addElement('text', 'vat', ['required' => true]); }
      ${methods}
    }
    $build = fn() => new Shop();`;
  const relaxes = shop(
    'public function isValid($data) { $this->vat->setRequired(false); return parent::isValid($data); }',
  );

  it('makes its rules advice by overriding isValid()', () => {
    const { form, report, cases } = exportOf(relaxes);
    expect(cases[0].values).toEqual({ vat: null });
    expect(names(form.validate({}).advice)).toEqual(['vat']);
    expect(report).toMatchObject([{ field: '', rule: 'Shop', kind: 'advice' }]);
  });

  it('has no advice if the application wants none', () => {
    const { form, serverOnly } = exportOf(relaxes, { exporter: 'advice: false' });
    expect(form.validate({}).advice).toBeUndefined();
    expect(serverOnly).toEqual(['']);
  });

  it('is enforced once it is trusted', () => {
    const code = shop('public function isValid($data) { return parent::isValid($data); }');
    expect(names(exportOf(code, { exporter: '[Shop::class]' }).form.validate({}).issues)).toEqual(['vat']);
  });

  it.each([
    'public function preValidation(array $post) { if (empty($post["firm"])) $this->removeElement("vat"); }',
    'public function populate(array $values) { $this->vat->setRequired(isset($values["firm"])); }',
    'public function fit() { $this->vat->setRequired(isset($_POST["firm"])); }',
    'public function fit() { $this->vat->setRequired($this->firm()); } function firm() { return $this->r->getParam("f"); }',
  ])('makes its rules advice by choosing them from the data: %s', (method) => {
    const result = exportOf(shop(method)).form.validate({});
    expect([result.valid, names(result.advice)]).toEqual([true, ['vat']]);
  });

  it('keeps a disabled element even when it is trusted, since it may fill that in', () => {
    const code = shop(`public function loadDefaultDecorators() { $this->vat->setAttrib('disabled', true); }
      public function isValid($data) { return parent::isValid(['vat' => 'stored'] + $data); }`);
    expect(exportOf(code, { exporter: '[Shop::class]' }).serverOnly).toEqual(['vat']);
  });

  it('stays enforced with a method that only uses the data', () => {
    const { form } = exportOf(shop('public function save(array $data) { return $data + $_POST; }'));
    expect(names(form.validate({}).issues)).toEqual(['vat']);
  });

  it('is advice if it builds its elements from the data, even when its base class is trusted', () => {
    const code = `
      class Base extends Zend_Form {
        public function isValid($data) { $this->clearElements()->createElements($data); return parent::isValid($data); }
      }
      class Login extends Base {
        public function init() { $this->createElements([]); }
        public function createElements(array $formData) {
          $this->addElement('text', isset($formData['key']) ? 'key' : 'password', ['required' => true]);
        }
      }
      $build = fn() => new Login();`;
    const { form } = exportOf(code, { exporter: '[Base::class]', inputs: [] });
    expect(form.validate({ key: 'k' }).valid).toBe(true);
    expect(names(form.validate({}).advice)).toEqual(['password']);
  });

  it.each([
    ['Zend_Form_SubForm', 'part', 'part[b]'],
    ['Zend_Form', 'b', 'b'],
  ])('costs only its own controls in a sub form of the class %s', (base, listed, advised) => {
    const { form, serverOnly } = exportOf(`
      class Part extends ${base} { public function isValid($data) { return true; } }
      $build = fn() => (new Zend_Form())->addElement('text', 'a', ['required' => true])
        ->addSubForm((new Part())->addElement('text', 'b', ['required' => true]), 'part');`);
    const { issues, advice } = form.validate({});
    expect([names(issues), names(advice), serverOnly]).toEqual([['a'], [advised], [listed]]);
  });

  it('gets a remark if it has no elements yet', () => {
    expect(exportOf('$build = fn() => new Zend_Form();').report).toMatchObject([{ kind: 'remark' }]);
  });
});

describe("an application's own elements and rules", () => {
  it.each([
    ['public function isValid($value, $context = null) { return parent::isValid($value) || true; }', ['a']],
    ['public function isValid($value, $context = null) { return true; }', []],
    ['public function getValue() { return "fixed"; }', []],
  ])('refuses nothing for an element with %s', (method, advised) => {
    const { form } = exportOf(`class Own extends Zend_Form_Element_Text { ${method} }
      $build = fn() => (new Zend_Form())->addElement(new Own('a', ['required' => true]));`);
    expect(names(form.validate({}).advice)).toEqual(advised);
  });

  it('runs a subclass that only sets options and messages', () => {
    const { form } = exportOf(`
      class Pin extends Zend_Validate_StringLength {
        public function __construct() { parent::__construct(4, 4); $this->setMessage('%min% digits, not %value%'); }
      } ${oneField("['validators' => [new Pin()]]")}`);
    expect(form.validate({ a: '12' }).issues[0].message).toBe('4 digits, not 12');
  });

  it.each([
    ['trim((string) $value)', ['a']],
    ['$value ?: "default"', []],
  ])('asks the filter %s what it makes of a blank', (result, refused) => {
    const code = oneField(`['required' => true, 'filters' => [new Zend_Filter_Callback(fn($value) => ${result})]]`);
    const { form, serverOnly } = exportOf(code, { inputs: [{}, { a: '' }, { a: 'x' }] });
    expect([names(form.validate({ a: '' }).issues), serverOnly]).toEqual([refused, ['a']]);
  });

  it('only advises behind a filter that reads the request', () => {
    const filter = "new Zend_Filter_Callback(fn($value) => $value ?: $_POST['title'] ?? '')";
    const result = exportOf(oneField(`['required' => true, 'filters' => [${filter}]]`)).form.validate({ a: '' });
    expect([result.valid, names(result.advice)]).toEqual([true, ['a']]);
  });

  const own = (declares = '', methods = '') => `
    class Short extends Zend_Validate_Abstract ${declares} {
      public function isValid($value) { return strlen($value) < 3; } ${methods}
    } ${oneField("['validators' => [new Short()]]")}`;

  it.each([
    [own(), 'described: [Short::class => new Zend_Validate_StringLength(0, 2)]'],
    [own(), "described: [Short::class => ['name' => 'StringLength', 'options' => ['max' => 2]]]"],
    [
      own(
        'implements Xnode\\Zend\\DescribesItself',
        'function describeForPage(): object { return new Zend_Validate_StringLength(0, 2); }',
      ),
      '',
    ],
  ])('runs a described rule %#', (code, exporter) => {
    const { form, serverOnly } = exportOf(code, { exporter });
    expect([form.validate({ a: 'abc' }).issues[0].code, serverOnly]).toEqual(['stringLengthTooLong', []]);
  });

  it('leaves an element to the server that never gets its value', () => {
    const code = "$build = fn() => (new Zend_Form())->addElement('text', 'first-name', ['required' => true]);";
    expect(exportOf(code, { inputs: [] }).serverOnly).toEqual(['firstname']);
  });

  it('leaves a field to the server whose rules cannot be loaded, and names no path in the spec', () => {
    const [spec, report] = runPhp(`${oneField("['validators' => ['Missing']]")}
      return [(new FormExporter())->export($build()), (new FormExporter())->report($build())];`);
    expect(spec.input_filter.a).toEqual({ server_only: true, rule: 'Zend_Form_Element_Text' });
    expect(report[0].reason).toContain('Missing');
  });
});

describe('what stays on the server', () => {
  it.each([
    ["['value' => 'SECRET', 'data-key' => 'SECRET']", ''],
    ["['validators' => [['Identical', false, ['SECRET']]]]", ''],
    ["['validators' => [['InArray', false, [['/var/SECRET']]]]]", ''],
    ["['validators' => [['InArray', false, [['SECRET']]]]]", "private: ['a']"],
    ["['validators' => [['Regex', false, ['/SECRET/']]]]", 'private: [Zend_Validate_Regex::class]'],
    ["['filters' => [['PregReplace', ['/SECRET/', '']]]]", 'private: [Zend_Filter_PregReplace::class]'],
  ])('has no secret of %s', (options, exporter) => {
    expect(exportOf(oneField(options), { exporter }).text).not.toContain('SECRET');
  });

  it.for(['a', 'order[a]'])('has no rules of the private %s in a form with array notation', (name) => {
    const code = `$build = fn() => (new Zend_Form())->setElementsBelongTo('order')
      ->addElement('select', 'a', ['multiOptions' => ['SECRET' => 'SECRET']]);`;
    expect(exportOf(code, { exporter: `private: ['${name}']`, inputs: [] }).text).not.toContain('SECRET');
  });

  it('has no choices of a private sub form', () => {
    const code = `$build = fn() => (new Zend_Form())->addSubForm(
      (new Zend_Form_SubForm())->addElement('select', 'a', ['multiOptions' => ['SECRET' => 'SECRET']]), 'staff');`;
    expect(exportOf(code, { exporter: "private: ['staff']" }).text).not.toContain('SECRET');
  });

  it('has no error that an action added, no typed value and no token', ({ skip }) => {
    skip(!hasWholeZend, withoutWholeZend);
    const [text, token] = runPhp(`
      $build = fn() => (new Zend_Form(['view' => new Zend_View()]))->addElement('hash', 'guard')
        ->addElement('captcha', 'human', ['captcha' => 'Dumb'])->addElement('text', 'a', ['validators' => ['Digits']]);
      $first = $build();
      $first->render();
      $form = $build();
      $form->isValid(['a' => 'SECRET']);
      $form->a->addError('SECRET is taken');
      return [json_encode((new FormExporter())->export($form)), $first->guard->getHash()];`);
    expect(text).not.toMatch(new RegExp(`SECRET|${token}`));
    expect(names(createForm(JSON.parse(text), { rules: allRules }).serverOnly)).toEqual(['guard', 'human']);
  });
});

describe('an export', () => {
  const code = `$build = fn() => (new Zend_Form())
    ->addElement('select', 'size', ['label' => 'Size', 'required' => true, 'multiOptions' => [2 => 'Big', 'More' => [1 => 'Small']]])
    ->addElement('text', 'a', ['label' => 'Note', 'filters' => ['StringTrim'], 'validators' => [['Digits', true]]])
    ->addElement('file', 'scan')
    ->addElement('submit', 'go', ['label' => 'Order'])
    ->addDisplayGroup(['size', 'a'], 'box', ['legend' => 'Your order']);`;

  it('leaves the form as it was', () => {
    const [before, after] = runPhp(`${code}
      $form = $build();
      $state = fn() => print_r(array_map(fn($element) => array_filter((array) $element, fn($key) => !str_ends_with($key, '_loaders'),
        ARRAY_FILTER_USE_KEY), $form->getElements()), true);
      $before = $state();
      (new FormExporter())->export($form);
      return [$before, $state()];`);
    expect(after).toBe(before);
  });

  it('is enough to render the form from', () => {
    const html = renderForm(exportOf(code, { inputs: [] }).form);
    expect(html).toMatch(/<legend[^>]*>Your order.*Size.*>Big<.*<optgroup label="More">.*Note.*<\/fieldset>/s);
    expect(html).toContain('Order');
  });

  it('leaves numbers and dates to a ZF1 that has no locale data', ({ skip }) => {
    skip(hasWholeZend, "It needs Debian's trimmed ZF1.");
    const options = "['validators' => [['Float', false, ['de']], ['Date', false, ['dd.MM.yyyy']]]]";
    const spec = runPhp(`${oneField(options)} return (new FormExporter())->export($build());`);
    expect(createForm(spec, { rules: allRules }).validate({ a: 'x' }).valid).toBe(true);
  });
});

describe('FormRules', () => {
  const render = (setUp) =>
    runPhp(
      `$view = new Zend_View(); ${oneField("['required' => true]")} $form = $build()->setView($view); ${setUp}; return $form->render();`,
    );
  const specsIn = (html) =>
    [...html.matchAll(/data-form-rules>(.*?)<\/script>(?=.*<\/form>)/gs)].map(([, json]) => JSON.parse(json));

  it("keeps an application's own form helper", () => {
    const html = render(`
      $view->registerHelper(new class extends Zend_View_Helper_Form {
        public function form($name, $attribs = null, $content = false) { return '<hr>' . parent::form($name, $attribs, $content); }
      }, 'form');
      (new FormRules())->register($view)`);
    expect([html.startsWith('<hr><form'), specsIn(html).length]).toEqual([true, 1]);
  });

  it.each([
    ["$form->removeDecorator('Form'); $inner = $form->render()", 1],
    ['$inner = $form->renderFormElements()', 1],
    ['$inner = $view->formRules($form) . $form->renderFormElements()', 1],
    ['$inner = $form->part->render($view)', 0],
  ])('writes the spec where a view has its own form tag: %s', (renders, count) => {
    const html = runPhp(`$view = new Zend_View(); (new FormRules())->register($view);
      $form = (new Zend_Form(['view' => $view]))
        ->addSubForm((new Zend_Form_SubForm())->addElement('text', 'b', ['label' => 'B']), 'part')
        ->addElement('text', 'a', ['label' => 'A']);
      ${renders}; return "<form>$inner</form>";`);
    expect(specsIn(html).map(({ input_filter }) => Object.keys(input_filter))).toEqual(
      Array(count).fill(['part', 'a']),
    );
  });

  it('lets a form stay out, or have options', () => {
    const withAttribute = (value) => render(`(new FormRules())->register($view); $form->setAttrib('xnode', ${value})`);
    expect(withAttribute('false')).not.toMatch(/script|xnode/);
    expect(specsIn(withAttribute("['page' => ['classes' => 'bootstrap']]"))[0].page.classes).toBe('bootstrap');
  });

  it.each([
    "$form->addDecorator('FormRules', ['page' => ['classes' => 'bootstrap']])",
    "$form->setDecorators(['FormElements', ['FormRules', ['page' => ['classes' => 'bootstrap']]], 'Form'])",
  ])('writes one spec inside the form when it is also a decorator: %s', (adds) => {
    const html = render(
      `(new FormRules())->register($view); $form->addPrefixPath('Xnode\\\\Zend\\\\', '.', 'decorator'); ${adds}`,
    );
    expect(specsIn(html).map(({ page }) => page.classes)).toEqual(['bootstrap']);
  });

  it('tells the page which errors the server wrote, and lets no text end the script', () => {
    const html = render(
      "(new FormRules())->register($view); $form->a->setErrorMessages(['</script>']); $form->isValid([])",
    );
    expect(specsIn(html)[0].page).toMatchObject({ invalid: ['a'], errors: { a: ['</script>'] } });
  });

  it('refuses an unknown option', () => {
    const message = runPhp(`try { (new FormRules())(new Zend_Form(), ['check' => ['a']]); }
      catch (InvalidArgumentException $error) { return $error->getMessage(); }`);
    expect(message).toContain('no option "check"');
  });
});
