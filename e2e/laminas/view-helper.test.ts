import { beforeEach, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

const view = (config, settings = '') => php`
  $config = ${config};
  $services = new Laminas\ServiceManager\ServiceManager($config['service_manager'] ?? $config['dependencies']);
  $services->setService('config', ['xnode_forms' => [${settings}]]);
  $view = new Laminas\View\Renderer\PhpRenderer();
  $view->setHelperPluginManager(new Laminas\View\HelperPluginManager($services, $config['view_helpers']));`;
const mvc = php`(new Xnode\Laminas\Module())->getConfig()`;
const mezzio = php`(new Xnode\Laminas\ConfigProvider())()`;

const specIn = (html) =>
  JSON.parse(/^<script type="application\/json" data-form-rules>([^<>]*)<\/script>$/.exec(html)[1]);

it.for([mvc, mezzio])('is registered by %s, with the settings of xnode_forms', (config) => {
  const html = runPhp(php`${view(config, `'private' => ['b'], 'page' => ['classes' => 'bootstrap', 'summary' => true]`)}
    $form = (new Form())->add(new Element\Email('a'))->add(new Element\Email('b'));
    return $view->formRules($form, ['page' => ['summary' => false], 'check' => ['a'], 'check_url' => '/check']);`);
  expect(specIn(html)).toMatchObject({
    input_filter: { a: { required: true }, b: { server_only: true } },
    page: { classes: 'bootstrap', summary: false, invalid: [] },
    server_check: { fields: ['a'], url: '/check' },
  });
});

it('keeps markup in a message from ending the script', () => {
  const message = '</script><!-- <script>alert(1)</script> & é';
  const html = runPhp(php`${view(mvc)}
    $form = new Form();
    $form->getInputFilter()->add(['name' => 'a', 'error_message' => '${message}']);
    return $view->formRules($form);`);
  expect(specIn(html).input_filter.a.error_message).toBe(message);
});

it('names the controls that show errors, and leaves out labels', () => {
  const html = runPhp(php`${view(mvc)}
    $form = (new Form())->add((new Fieldset('a'))->add(new Element\Email('b')))->add(['name' => 'c']);
    $form->add(new Element\Select('d', ['label' => 'Owner', 'value_options' => [1 => 'Ana']]));
    $form->setData(['d' => '1'])->isValid();
    return $view->formRules($form->prepare());`);
  expect(specIn(html).page.invalid).toEqual(['a[b]']);
  expect(html).not.toMatch(/Owner|Ana/);
});

it('refuses a mistyped option or setting', () => {
  const failure = (settings, call) =>
    runPhp(php`${view(mvc, settings)}
      try { $view->formRules(${call}); } catch (Throwable $error) { return $error->getMessage(); }`);
  expect(failure('', `new Form(), ['checks' => []]`)).toBe(
    'formRules: there is no option "checks". Use check, check_url, page.',
  );
  expect(failure(`'privat' => ['a']`, 'new Form()')).toContain('$privat');
});

/** The HTML of templates, each rendered as a page's part is. `$form` has a required email. */
function render(settings, templates, { before = '', helpers = '[]' } = {}) {
  const config = php`Laminas\Stdlib\ArrayUtils::merge(
    Laminas\Stdlib\ArrayUtils::merge((new Laminas\Form\ConfigProvider())(), ${mezzio}), ['view_helpers' => ${helpers}])`;
  const sources = [templates].flat().map((template) => `'${Buffer.from(template).toString('base64')}'`);
  return runPhp(php`ini_set('error_log', 'errors.log');
    class Framed extends Laminas\Form\View\Helper\Form {
      public function openTag(?Laminas\Form\FormInterface $form = null, string $frame = 'div'): string {
        return "<!-- <form> --><$frame>" . parent::openTag($form);
      }
      public function nested($form) { return $this->getView()->form($form); }
      public function boxed($form) { return $this->openTag($form, 'aside') . $this->closeTag(); }
    }
    ${view(config, settings)}
    $view->setResolver(new Laminas\View\Resolver\TemplatePathStack(['script_paths' => ['.']]));
    $form = (new Form('a'))->add(new Element\Email('email'));
    ${before}
    $html = '';
    foreach ([${sources}] as $index => $source) {
      file_put_contents("view$index.phtml", base64_decode($source));
      $html .= $view->render("view$index", ['form' => $form]);
    }
    return $html;`);
}

const specsIn = (html) => [...html.matchAll(/data-form-rules>(.*?)<\/script>/g)].map(([, json]) => JSON.parse(json));
const scriptsIn = (html) => html.match(/<script type="module".*?>/g) ?? [];

const whole = '<?= $this->form($form) ?>';
const open = '<?= $this->form()->openTag($form) ?>';
const close = '<?= $this->form()->closeTag() ?>';
const all = `'all' => true`;

it('adds nothing to the form helper, and no script tag, without the settings', () => {
  expect(render('', whole)).not.toContain('<script');
  expect(scriptsIn(render('', '<?= $this->formRules($form) ?>'))).toEqual([]);
});

it.for([whole, `${open}</form>`, '<?= $this->form()->render($form) ?>'])(
  'gives %s its rules with `all`',
  (template) => {
    const html = render(all, template);
    expect(specsIn(html)).toMatchObject([{ input_filter: { email: { required: true } } }]);
    expect(html).toMatch(/^<form[^>]*><script/);
    expect(html.replace(/<script.*?<\/script>/, '')).toBe(render('', template));
  },
);

it.for([
  ['after the tag', `${open}<?= $this->formRules($form, ['page' => ['steps' => true]]) ?>${close}`],
  [
    'before the tag',
    `<?php $rules = $this->formRules($form, ['page' => ['steps' => true]]) ?>${open}<?= $rules ?></form>`,
  ],
])("keeps to the view's own spec when formRules is called %s", ([, template]) => {
  const specs = specsIn(render(all, [template, template, whole]));
  expect(specs.map(({ page }) => page.steps)).toEqual([true, true, undefined]);
});

it('writes one spec for an expression that opens the form and calls formRules', () => {
  expect(specsIn(render(all, '<?= $this->form()->openTag($form) . $this->formRules($form) ?>'))).toHaveLength(1);
});

it("lets a form stay out, or carry formRules's options", () => {
  const given = (option, template) => render(all, template, { before: `$form->setOption('xnode', ${option});` });
  expect(given('false', `${whole}<?= $this->formRules($form) ?>`)).not.toContain('<script');
  const own = `['check' => ['email'], 'page' => ['steps' => true, 'summary' => true]]`;
  expect(specsIn(given(own, [whole, `<?= $this->formRules($form, ['page' => ['steps' => false]]) ?>`]))).toMatchObject([
    { server_check: { fields: ['email'] }, page: { steps: true, summary: true } },
    { server_check: { fields: ['email'] }, page: { steps: false, summary: true } },
  ]);
});

it.for([
  ['a factory', php`['factories' => [Laminas\Form\View\Helper\Form::class => fn () => new Framed()]]`],
  ['an alias', `['aliases' => ['form' => Framed::class], 'factories' => [Framed::class => fn () => new Framed()]]`],
])("keeps an application's own form helper, given by %s", ([, helpers]) => {
  const template = `<?php $this->form()->addValidAttribute('hx-post'); $form->setAttribute('hx-post', 'a>b') ?>
    ${whole}<?= $this->form()->openTag($form, frame: 'main') ?></form><?= $this->form()->boxed($form) ?>`;
  const before = php`Xnode\Laminas\View\EveryForm::takeOver($view->getHelperPluginManager());`;
  const html = render(all, template, { helpers, before });
  expect(html.match(/<(div|main|aside)><form[^>]*hx-post[^>]*><script/g)).toHaveLength(3);
  expect(html.replace(/<script.*?<\/script>/g, '')).toBe(render('', template, { helpers }));
});

it("writes one spec for an application's helper that calls the form helper", () => {
  const helpers = php`['factories' => [Laminas\Form\View\Helper\Form::class => fn () => new Framed()]]`;
  expect(specsIn(render(all, '<?= $this->form()->nested($form) ?>', { helpers }))).toHaveLength(1);
});

it('gives a form its spec each time that it is shown', () => {
  expect(specsIn(render(all, `${open}</form><form><?= $this->formRules($form) ?></form>`))).toHaveLength(2);
});

it.for([
  ['a mistyped setting', `'privat' => ['email']`, ''],
  ['a class in `check` that is missing', `'check' => ['email']`, ''],
  ['a mistyped option', '', `$form->setOption('xnode', ['chek' => []]);`],
  ['an option that JSON lacks', `'page' => ['debounce' => NAN]`, ''],
])('shows the page without rules, and says so, after %s', ([, setting, before]) => {
  const html = render(`${all}, ${setting}`, whole, { before });
  expect(html).toContain('name="email"');
  expect(specsIn(html)).toMatchObject([{ server_only: true, page: { remarks: [expect.stringContaining('log')] } }]);
  expect(html).not.toContain('input_filter');
});

it('writes the script tag once a page, and again for the next request of a worker', () => {
  const settings = `${all}, 'scripts' => '/xnode/'`;
  const tag = `<script type="module" src="/xnode/forms.js?v=${manifest.version}">`;
  expect(scriptsIn(render(settings, [whole, whole, '<?= $this->formRules($form) ?>']))).toEqual([tag]);
  const next = php`<?php $this->plugin(Xnode\Laminas\View\FormRules::class)->startPage() ?>`;
  expect(scriptsIn(render(settings, [whole, next, whole]))).toEqual([tag, tag]);
  expect(scriptsIn(render(settings, '<?= $this->formRules() ?>'))).toEqual([tag]);
});

it("puts a relative address under the application's base path, and asks for each page's nonce", () => {
  const settings = `${all}, 'scripts' => 'xnode', 'nonce' => fn ($container) => $container->get('nonce')`;
  const before = `$view->plugin('basePath')->setBasePath('/shop'); $services->setService('nonce', 'r4nd0m');`;
  expect(scriptsIn(render(settings, whole, { before }))).toEqual([
    `<script type="module" src="/shop/xnode/forms.js?v=${manifest.version}" nonce="r4nd0m">`,
  ]);
});

it('words messages as formElementErrors does, with its translator and text domain', () => {
  const before = php`
    $form->getInputFilter()->get('email')->setErrorMessage('email.bad');
    $form->setData(['email' => 'x'])->isValid();
    $view->formElementErrors()->setTranslator(new class implements Laminas\I18n\Translator\TranslatorInterface {
      public function translate($message, $domain = 'default', $locale = null) {
        return ['shop email.bad' => 'Falsch', 'shop xnode.post_max_size' => 'Zu groß']["$domain $message"] ?? $message;
      }
      public function translatePlural($one, $many, $number, $domain = 'default', $locale = null) {}
    }, 'shop');`;
  const html = render(all, whole, { before });
  expect(html).toContain('<li>Falsch</li>');
  expect(specsIn(html)[0].page).toMatchObject({
    errors: { email: ['Falsch'] },
    limitMessages: { post_max_size: 'Zu groß' },
  });
  const untranslated = render(all, whole, {
    before: `${before} $view->formElementErrors()->setTranslateMessages(false);`,
  });
  expect(specsIn(untranslated)[0].page.errors).toEqual({ email: ['email.bad'] });
});

it('leaves a form alone that stands inside a script', () => {
  const html = render(all, `<script type="text/template">${whole}</script>${whole}`);
  expect(specsIn(html)).toHaveLength(1);
  expect(html.indexOf('data-form-rules')).toBeGreaterThan(html.indexOf('</script>'));
});

it('takes one class for the list of the setting check', () => {
  const html = render(php`${all}, 'check' => Validator\Regex::class`, whole);
  expect(specsIn(html)[0].server_check.fields).toEqual(['email']);
});

it.for(['age', 'age[]', 'order[age]'])('keeps the rules and messages of the private %s out of the page', (name) => {
  const html = runPhp(php`${view(mvc, `'private' => ['${name}']`)}
    $form = (new Form('order'))->setWrapElements(true)->add((new Element\Number('age'))->setAttribute('min', '4242'));
    $form->setData(['age' => '1'])->isValid();
    return $view->formRules($form->prepare());`);
  expect(specIn(html).page.invalid).toEqual(['age']);
  expect(html).not.toContain('4242');
});

it('remarks on a private class that is none, without its name', () => {
  const html = runPhp(php`${view(mvc, php`'private' => ['a', 'App\Blocked']`)} return $view->formRules(new Form());`);
  expect(specIn(html).page.remarks).toEqual(['Item 2 of "private" is no class. Check its name.']);
});
