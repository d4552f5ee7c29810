// Holds what the demo shows as Laminas's to the real thing. `npm run record` records it again.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { beforeEach, expect, test } from 'vitest';
import { examples, validBooking } from '../../demo/form/examples.ts';
import { projectRoot } from '../support/entry-points.js';
import { askLaminas, hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const inDemo = (path) => join(projectRoot, 'demo', path);
const phpText = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;

function expectRecorded(path, value) {
  const recorded = () => JSON.parse(readFileSync(inDemo(path), 'utf8'));
  const isOutdated = process.env.UPDATE_EXPORTS && !isDeepStrictEqual(value, recorded());
  if (isOutdated) writeFileSync(inDemo(path), JSON.stringify(value, null, 2));
  expect(value).toEqual(recorded());
}

test("the first page's spec is the export of the class beside it", () => {
  const code = `require ${phpText(inDemo('home/SignUpForm.php'))}; return fn() => new Demo\\SignUpForm();`;
  expectRecorded('home/sign-up.json', askLaminas({ code }).spec);
});

test("the first page's markup is what a view renders for that class, under the settings that the page shows", () => {
  const markup = runPhp(String.raw`
    require ${phpText(inDemo('home/SignUpForm.php'))};
    $config = require ${phpText(inDemo('home/xnode.global.php'))};
    // The demo has its own tag, since its static copy may be hosted under any path.
    unset($config['xnode_forms']['scripts']);
    $providers = [(new Laminas\Form\ConfigProvider())(), (new Xnode\Laminas\ConfigProvider())()];
    $helpers = Laminas\Stdlib\ArrayUtils::merge(...$providers)['view_helpers'];
    $services = new Laminas\ServiceManager\ServiceManager(['services' => ['config' => $config]]);
    $view = new Laminas\View\Renderer\PhpRenderer();
    $view->setHelperPluginManager(new Laminas\View\HelperPluginManager($services, $helpers));
    return $view->form(new Demo\SignUpForm());`);
  const file = inDemo('home/sign-up.html');
  if (process.env.UPDATE_EXPORTS) writeFileSync(file, markup);
  expect(markup).toBe(readFileSync(file, 'utf8'));
});

test("the playground's export is of the same class, with a token and a closure added", () => {
  const code = `require ${phpText(inDemo('home/SignUpForm.php'))};
    return function () {
      $form = (new Demo\\SignUpForm())->add(new Element\\Csrf('token'));
      $isFree = new Validator\\Callback(fn($name) => $name !== 'Ana');
      $form->getInputFilter()->get('name')->getValidatorChain()->attach($isFree);
      return $form;
    };`;
  expectRecorded('playground/specs/exported.json', askLaminas({ code }).spec);
});

test('Laminas takes the valid booking, and answers the examples as the form page says', () => {
  const code = `
    $spec = json_decode(file_get_contents(${phpText(inDemo('node/booking.json'))}), true);
    // The application's own rule, NameIsFree.
    $spec['input_filter']['name']['validators'][1] = [
      'name' => 'Callback',
      'options' => ['callback' => fn($name) => strtolower($name) !== 'corner bakery'],
    ];
    return fn() => (new Laminas\\Form\\Factory())->createForm($spec);`;
  const valid = { ...validBooking, logo: { $file: '' } };
  const changed = examples.map(({ values }) => ({
    ...valid,
    ...values,
    account: { ...valid.account, ...values.account },
  }));
  const [first, ...answers] = askLaminas({ code, inputs: [valid, ...changed] }).cases;
  expect(first).toHaveProperty('values');
  expectRecorded(
    'form/laminas-answers.json',
    Object.fromEntries(examples.map(({ title }, index) => [title, answers[index].errors])),
  );
});
