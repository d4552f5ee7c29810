import { beforeEach, expect, it } from 'vitest';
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
