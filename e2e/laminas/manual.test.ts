import { readFileSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

function blocksOf(page, language = 'php') {
  const text = readFileSync(new URL(`../../lib/laminas/${page}`, import.meta.url), 'utf8');
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);
}

/** PHP that runs a block of the manual, which has its own imports. */
const run = (code) => `eval(base64_decode('${Buffer.from(code).toString('base64')}'))`;

const application = `${run(php`namespace App;
  use Laminas\Validator\AbstractValidator;
  abstract class Own extends AbstractValidator { public function isValid($value) { return true; } }
  class Sku extends Own {}
  class BlockedWords extends Own {}
  class MultipleOf extends Own { public int $factor = 6; }
  class Slug extends \Laminas\Filter\AbstractFilter { public function filter($value) { return $value; } }
  class AuditedForm extends \Laminas\Form\Form { public function isValid(): bool { return parent::isValid(); } }
  class EmailIsFree extends AbstractValidator {
    protected $messageTemplates = ['emailTaken' => 'This address is taken.'];
    public function isValid($value) { return $value !== 'ana@example.com' || $this->error('emailTaken'); }
  }`)};
  $form = (new Form('sign-up'))->add(new Element\\Email('email'))->add(new Element\\Csrf('token'));
  $form->getInputFilter()->get('email')->getValidatorChain()->attach(new App\\EmailIsFree());`;

const render = (template, config = '[]') => php`
  $helpers = Laminas\Stdlib\ArrayUtils::merge(
    (new Laminas\Form\ConfigProvider())(),
    (new Xnode\Laminas\ConfigProvider())(),
  )['view_helpers'];
  $services = new Laminas\ServiceManager\ServiceManager(['services' => ['config' => ${config}]]);
  $view = new Laminas\View\Renderer\PhpRenderer();
  $view->setHelperPluginManager(new Laminas\View\HelperPluginManager($services, $helpers));
  ob_start();
  (function () use ($form) { ${run(`?>${template}`)}; })->call($view);
  return ob_get_clean();`;

const [settingsBlock, buttonBlock, viewBlock, testBlock, exportBlock] = blocksOf('README.md');

it("runs the first page's samples", () => {
  const whole = render('<?= $this->form($form) ?>', run(`?>${settingsBlock}`));
  expect(
    runPhp(`${application} $form->add(new Element\\Submit('findAddress')); ${run(buttonBlock)}; ${whole}`),
  ).toMatch(/<form.*data-form-rules>.*src="\/xnode\/forms.js.*name="findAddress" formnovalidate/s);
  expect(runPhp(application + render(viewBlock))).toMatch(
    /<form.*data-form-rules>\{"exported":1.*name="email".*<\/form>/s,
  );
  const container = php`$container = new Laminas\ServiceManager\ServiceManager(
    (new Xnode\Laminas\ConfigProvider())()['dependencies']);`;
  const json = runPhp(`${application} ${container} ${run(testBlock)}; ${run(exportBlock)}; return $json;`);
  expect(JSON.parse(json).input_filter.email.required).toBe(true);
});

it('runs the samples for rules of your own', () => {
  const [report, config, trusted, described, hidden] = blocksOf('your-own-rules.md');
  expect([runPhp(`${application} ob_start(); ${run(report)}; return ob_get_clean();`)]).toEqual(
    blocksOf('your-own-rules.md', 'text'),
  );

  const audited = php`${application}
    $form = new App\AuditedForm();
    $form->getInputFilter()->add(['name' => 'coupon'])->add([
      'name' => 'a',
      'filters' => [new App\Slug()],
      'validators' => [new App\Sku(), new App\MultipleOf(), new App\BlockedWords()],
    ]);`;
  const left = (block, subject) =>
    runPhp(`${audited} ${run(block)}; return array_column($exporter->report(${subject}), 'rule');`).join(' ');
  expect(left(trusted, '$form')).toBe(php`App\Slug App\Sku App\MultipleOf App\BlockedWords`);
  expect(left(described, '$form->getInputFilter()')).toBe(php`App\BlockedWords`);
  expect(left(hidden, '$form->getInputFilter()')).toBe(php`Private App\Slug App\Sku App\MultipleOf Private`);
  expect(runPhp(audited + render(viewBlock, run(config)))).toMatch(/"Private".*"StringToLower".*"bootstrap"/);
});

it('gives rows their rules when the helper comes before prepare()', () => {
  const [view] = blocksOf('what-is-exported.md');
  const form = php`$form = (new Form())
    ->add(new Element\Collection('copies', ['target_element' => new Element\Email()]))
    ->setInputFilter((new InputFilter())->add(['name' => 'a']));`;
  expect(runPhp(form + render(view))).toContain('"each":{"required":true');
});

const [checkView, mvcAction, mezzioAction, plainAction] = blocksOf('asking-the-server.md');
const [request] = blocksOf('asking-the-server.md', 'http');
const [reply] = blocksOf('asking-the-server.md', 'json');
const headers = [...request.matchAll(/^(X-.*): (.*)$/gm)].map(([, name, value]) => `'${name}' => '${value}'`);

it('runs the view that asks the server', () => {
  expect(runPhp(application + render(checkView))).toContain('"server_check":{"fields":["email"]}');
});

it.for([
  [
    php`Laminas\Http\Request`,
    php`$controller = new class ($headers) {
      public function __construct(private array $headers) {}
      public function getRequest() {
        return (new Laminas\Http\Request())->setHeaders((new Laminas\Http\Headers())->addHeaders($this->headers));
      }
      public function getResponse() { return new Laminas\Http\Response(); }
    };
    return (function () use ($form) { return ${run(mvcAction)}; })->call($controller)->getContent();`,
  ],
  [
    php`Laminas\Diactoros\ServerRequest`,
    php`$request = new Laminas\Diactoros\ServerRequest(method: 'GET', headers: $headers);
    return (string) (${run(mezzioAction)})->getBody();`,
  ],
  [
    'stdClass',
    `$_SERVER['REQUEST_METHOD'] = 'GET';
    [$_SERVER['HTTP_X_FORM_CHECK'], $_SERVER['HTTP_X_FORM_CHECK_DATA']] = array_values($headers);
    ob_start();
    ${run(plainAction)};
    return ob_get_clean();`,
  ],
])('answers the request shown with the reply shown, given a %s', ([needs, action], { skip }) => {
  skip(!runPhp(`return class_exists(${needs}::class);`), `LAMINAS_AUTOLOAD doesn't have ${needs}.`);
  expect(JSON.parse(runPhp(`${application} $headers = [${headers}]; ${action}`))).toEqual(JSON.parse(reply));
});
