import { beforeEach, describe, expect, it } from 'vitest';
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

const php = String.raw;

const order = php`
  $ran = [];
  $notTaken = new Validator\Callback(fn ($value, $context) => $value !== ($context['taken'] ?? 'ana'));
  $spy = new Validator\Callback(function () use (&$ran) { return $ran[] = 'other'; });
  $form = (new Form('order'))->add(new Element\Csrf('token'))->add(new Element\File('photo'));
  $line = new Laminas\Form\InputFilterProviderFieldset();
  $line->add(['name' => 'sku'])->setInputFilterSpecification(['sku' => ['validators' => [$notTaken]]]);
  $form->add(new Element\Collection('lines', ['target_element' => $line]));
  $form->add(new Element\Collection('copies', ['target_element' => new Element\Email()]));
  $form->setInputFilter((new InputFilter())
    ->add(['name' => 'login', 'filters' => [new Filter\StringTrim()], 'validators' => [$notTaken->setMessage('%value% is taken')]])
    ->add(['name' => 'other', 'validators' => [$spy]])
    ->add(['name' => 'moved', 'filters' => [new Filter\File\RenameUpload(['target' => 'store'])]]));
  $responder = new FieldResponder(['login', 'lines[*][sku]', 'copies[*]', 'token', 'photo', 'moved', 'lines']);`;

/** The status and the body of the reply, or null for a request that is left to the action. */
function ask(field, data, { method = 'GET', form = 'order', change = '', more = {} } = {}) {
  const { sent, status, body, ran } = runPhp(php`${order} ${change}
    $_SERVER['REQUEST_METHOD'] = '${method}';
    $_SERVER['HTTP_X_FORM_CHECK'] = '${new URLSearchParams({ form, field, ...more })}';
    $_SERVER['HTTP_X_FORM_CHECK_DATA'] = '${new URLSearchParams(data)}';
    ob_start();
    $sent = $responder->send($form);
    return ['sent' => $sent, 'status' => http_response_code(), 'body' => ob_get_clean(), 'ran' => $ran];`);
  expect(ran).toEqual([]);
  return sent ? { status, ...JSON.parse(body) } : null;
}

const taken = (value) => [{ code: 'callbackValue', message: `${value} is taken` }];

it("runs one field's filters and validators, with the other fields as context", () => {
  expect(ask('login', 'login=+ana&other=x')).toEqual({
    status: 200,
    formCheck: 1,
    field: 'login',
    issues: taken('ana'),
  });
  expect(ask('login', 'login=bo').issues).toEqual([]);
  expect(ask('login', 'login=bo&taken=bo').issues).toEqual(taken('bo'));
});

it('finds a field in a row, and under wrapped names', () => {
  expect(ask('lines[2][sku]', 'lines[0][sku]=x&lines[2][sku]=ana').issues).toEqual(taken('ana'));
  expect(ask('lines[0][sku]', 'lines[0][sku]=x&lines[2][sku]=ana').issues).toEqual([]);
  expect(ask('copies[1]', 'copies[1]=x').issues).toMatchObject([{ code: 'regexNotMatch' }]);
  expect(ask('login', 'order[login]=ana', { change: '$form->setWrapElements(true);' }).issues).toEqual(taken('ana'));
});

it('leaves a submit, and a question about another form, to the action', () => {
  expect(ask('login', 'login=ana', { method: 'POST' })).toBeNull();
  expect(ask('login', 'login=ana', { form: 'search' })).toBeNull();
});

it.for([
  ['a field that is not listed', 'other', 'other=x'],
  ['a token', 'token', 'token=x'],
  ['an upload', 'photo', 'photo[tmp_name]=x&photo[name]=x&photo[error]=0'],
  ['a filter that moves files', 'moved', 'moved=x'],
  ['a whole collection', 'lines', 'lines[0][sku]=x'],
  ['a field that was not sent', 'login', 'other=x'],
  ['data on which Laminas throws', 'login', 'login=x&lines=x'],
  ['too much data', 'login', `login=${'x'.repeat(9000)}`],
  ['a field outside the validation group', 'login', 'login=ana', `$form->setValidationGroup(['other']);`],
  [
    'a form that validates by itself',
    'login',
    'login=ana',
    `$form = (new class ('order') extends Form { public function isValid(): bool { return true; } })
      ->setInputFilter($form->getInputFilter());`,
  ],
])('gives no answer about %s', ([, field, data, change]) => {
  expect(ask(field, data, { change })).toEqual({ status: 400, error: expect.any(String) });
});

const withRule = (rule) => `$form->getInputFilter()->get('login')->getValidatorChain()->attach(${rule});`;

it('shows the data to a rule that reads $_POST, and leaves the globals as they were', () => {
  const rule = `new Validator\\Callback(fn ($value) => $value === ($_POST['other'] ?? null))`;
  const change = `${withRule(rule)} register_shutdown_function(fn () => $_POST === [] || exit(1));`;
  expect(ask('login', 'login=bo&other=bo', { change }).issues).toEqual([]);
  expect(ask('login', 'login=bo&other=x', { change }).issues).toHaveLength(1);
});

it('gives no answer when a rule reads a field that a check leaves out', () => {
  const change = withRule(php`new Validator\Callback(fn ($value, $context) => $value === $context['password'])`);
  expect(ask('login', 'login=bo', { change })).toEqual({ status: 400, error: expect.stringContaining('warning') });
});

it.for(['RuntimeException', 'Error'])("keeps a filter's %s to the log", (type) => {
  const change = `ini_set('error_log', 'errors.log');
    $form->getInputFilter()->get('login')->getFilterChain()->attach(fn () => throw new ${type}('secret'));`;
  expect(ask('login', 'login=bo', { change })).toEqual({ status: 400, error: expect.not.stringContaining('secret') });
});

it('gives advice about a form that overrides isValid(), to a page that takes it', () => {
  const change = `$form = (new class ('order') extends Form { public function isValid(): bool { return true; } })
    ->setInputFilter($form->getInputFilter());`;
  const more = { advice: 1 };
  expect(ask('login', 'login=ana', { change, more })).toMatchObject({ status: 200, issues: [], advice: taken('ana') });
  expect(ask('login', 'login=ana', { more })).toEqual({
    status: 200,
    formCheck: 1,
    field: 'login',
    issues: taken('ana'),
  });
  const off = `${change} $responder = new FieldResponder(['login'], advice: false);`;
  expect(ask('login', 'login=ana', { change: off, more }).status).toBe(400);
});

describe.for([
  {
    needs: php`Laminas\Http\Request`,
    request: php`new Laminas\Http\Request(); $request->getHeaders()->addHeaders($headers)`,
    response: php`new Laminas\Http\Response()`,
    read: `[$reply->getStatusCode(), $reply->getHeaders()->get('Cache-Control')->getFieldValue(), $reply->getContent()]`,
  },
  {
    needs: php`Laminas\Diactoros\ServerRequest`,
    request: php`new Laminas\Diactoros\ServerRequest(method: 'GET', headers: $headers)`,
    response: php`new Laminas\Diactoros\Response()`,
    read: `[$reply->getStatusCode(), $reply->getHeaderLine('Cache-Control'), (string) $reply->getBody()]`,
  },
])('with a $needs', ({ needs, request, response, read }) => {
  it('replies to a question, in a response that no cache keeps, and to nothing else', ({ skip }) => {
    skip(!runPhp(`return class_exists(${needs}::class);`), `LAMINAS_AUTOLOAD doesn't have ${needs}.`);
    const reply = (headers) =>
      runPhp(`${order} $headers = [${headers}]; $request = ${request};
        $reply = $responder->respond($form, $request, ${response});
        return $reply === null ? null : ${read};`);
    const [status, cache, body] = reply(
      `'X-Form-Check' => 'form=order&field=login', 'X-Form-Check-Data' => 'login=ana'`,
    );
    expect([status, cache, JSON.parse(body).issues]).toEqual([200, 'no-store', taken('ana')]);
    expect(reply('')).toBeNull();
  });
});
