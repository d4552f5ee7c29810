<?php

// Writes the .html files beside it with the view helpers of laminas-form: LAMINAS_AUTOLOAD=… php record.php

declare(strict_types=1);

use Laminas\Form\Factory;
use Laminas\Form\Form;
use Laminas\ServiceManager\ServiceManager;
use Laminas\Stdlib\ArrayUtils;
use Laminas\Validator\Callback;
use Laminas\View\HelperPluginManager;
use Laminas\View\Renderer\PhpRenderer;

require getenv('LAMINAS_AUTOLOAD');
require __DIR__ . '/../../../../lib/laminas/autoload.php';

Locale::setDefault('en_US');
$config = ArrayUtils::merge((new Laminas\Form\ConfigProvider())(), (new Xnode\Laminas\ConfigProvider())());
$view = new PhpRenderer();
$view->setHelperPluginManager(new HelperPluginManager(new ServiceManager(), $config['view_helpers']));
$view->doctype('HTML5');

$element = static fn(string $name, string $type, array $options = [], array $attributes = []): array => ['spec' => [
    'name' => $name,
    'type' => $type,
    'options' => $options + ['label' => ucfirst($name)],
    'attributes' => $attributes,
]];
$button = static fn(string $name, string $value): array => ['spec' => [
    'name' => $name,
    'type' => 'submit',
    'attributes' => ['value' => $value],
]];
$build = static fn(array $spec): Form => (new Factory())->createForm($spec);
$record = static function (string $file, Form $form, callable $content, array $options = []) use ($view): void {
    $form->prepare();
    $parts = [$view->form()->openTag($form), $view->formRules($form, $options), ...$content($form), '</form>'];
    file_put_contents(__DIR__ . "/{$file}.html", implode("\n", $parts) . "\n");
};
$rows = static fn(Form $form): array => [$view->formCollection($form, false)];

$account = static fn(): Form => $build([
    'name' => 'account',
    'elements' => [
        $element('user', 'text', attributes: ['id' => 'user']),
        $element('password', 'password', attributes: ['id' => 'password']),
        $element('age', 'text', attributes: ['id' => 'age', 'required' => true, 'pattern' => '\d\d']),
        $element('plan', 'radio', ['value_options' => ['free' => 'Free', 'paid' => 'Paid']]),
        $button('submit', 'Send'),
        $button('cancel', 'Never mind'),
    ],
    'input_filter' => [
        'user' => ['validators' => [
            ['name' => 'StringLength', 'options' => ['min' => 3, 'message' => 'Too short']],
            new Callback(['callback' => static fn($user): bool => $user !== 'ana', 'message' => 'Taken']),
        ]],
        'password' => ['required' => true],
        'age' => ['required' => false],
    ],
]);
$refused = static function () use ($account): Form {
    $form = $account();
    $form->setData(['user' => 'ana', 'password' => 'secret'])->isValid();
    return $form;
};
$separately = static fn(Form $form): array => [
    ...array_map(
        static fn(string $name): string => '<div>' . $view->formLabel($form->get($name))
            . $view->formElement($form->get($name)) . $view->formElementErrors($form->get($name))
            . ($name === 'password' ? '<ul><li>A hint</li></ul>' : '') . '</div>',
        ['user', 'password', 'age'],
    ),
    '<fieldset><legend>Plan</legend>' . $view->formRadio($form->get('plan')) . '</fieldset>',
    $view->formElementErrors($form->get('plan'), ['class' => 'help-block']),
    $view->formSubmit($form->get('submit')),
];

$record('account', $account(), $rows, ['check' => ['user']]);
$record('refused-rows', $refused(), $rows);
$record('refused-lists', $refused(), $separately);

$years = ['min_year' => 2023, 'max_year' => 2024, 'create_empty_option' => true];
$record('wrapped', $build([
    'name' => 'trip',
    'options' => ['wrap_elements' => true],
    'elements' => [
        $element('o:title', 'text'),
        $element('o:shelf[o:id]', 'select', ['value_options' => [1 => 'Maps', 2 => 'Prints']]),
        $element('day', 'dateselect', $years),
        $element('month', 'monthselect', $years),
        $element('moment', 'datetimeselect', $years),
        $element('guests', 'collection', [
            'should_create_template' => true,
            'target_element' => ['type' => 'email', 'options' => ['label' => 'Guest']],
        ]),
        $button('submit', 'Send'),
    ],
    'input_filter' => [
        'o:title' => ['required' => true],
        'o:shelf[o:id]' => ['required' => false],
        'day' => ['required' => true],
    ],
])->setWrapElements(true), $rows, ['check' => ['guests[*]']]);

$view->formElementErrors()
    ->setMessageOpenFormat('<div%s>')
    ->setMessageSeparatorString('<br>')
    ->setMessageCloseString('</div>')
    ->setAttributes(['class' => 'invalid-feedback']);
$record('refused-divs', $refused(), $separately);
