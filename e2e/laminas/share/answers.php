<?php

// Prints one line of JSON for each form of an application: its export with no settings, and what Laminas answers to
// submissions such as a browser sends. The argument is a PHP file that returns functions which build forms, by name.

declare(strict_types=1);

use Laminas\Form\Element;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Xnode\Laminas\FormExporter;

require __DIR__ . '/../../../lib/laminas/autoload.php';

$texts = ['', '', ' ', 'a', 'Ana Lopez', '0', '7', '-3', '12.5', '12345678', 'AB1 2CD', 'ana@example.com', 'ana@',
    'https://example.com/', '2021-02-09', '<b>x</b>', 'Müller', str_repeat('long text ', 30)];
$dates = [['', '', ''], ['', '', ''], ['09', '02', '2021'], ['31', '02', '2021'], ['01', '06', '2045'], ['09', '', '']];
$pick = static fn(array $values): mixed => array_values($values)[mt_rand(0, count($values) - 1)];

$choices = static function (array $options) use (&$choices): array {
    $values = [];
    foreach ($options as $key => $option) {
        $isGroup = is_array($option) && isset($option['options']);
        array_push($values, ...($isGroup ? $choices($option['options']) : [(string) ($option['value'] ?? $key)]));
    }
    return $values;
};

/** What a control may send, with what it sends untouched first. Null is nothing. */
$sendable = static function (ElementInterface $element) use ($texts, $dates, $choices): array {
    $asLists = static fn(array $values): array => array_map(static fn(string $value): array => [$value], $values);
    $asParts = static fn(array $date): array => array_filter(
        array_combine(['day', 'month', 'year'], $date) + ['hour' => $date[0], 'minute' => $date[0]],
        static fn(string $part): bool => method_exists($element, "get{$part}Element"),
        ARRAY_FILTER_USE_KEY,
    );
    $hasChoices = $element instanceof Element\Select || $element instanceof Element\MultiCheckbox;
    $values = $hasChoices ? $choices($element->getValueOptions()) : [];
    $unticked = $element instanceof Element\Checkbox && $element->useHiddenElement()
        ? (string) $element->getUncheckedValue()
        : null;
    return match (true) {
        in_array($element->getAttribute('type'), ['submit', 'button', 'reset', 'image', 'file'], true) => [null],
        $element instanceof Element\MonthSelect => array_map($asParts, $dates),
        $element instanceof Element\Radio => [$unticked, ...$values],
        $element instanceof Element\MultiCheckbox => [$unticked, ...$asLists($values)],
        $element instanceof Element\Checkbox => [$unticked, $element->getCheckedValue()],
        $element instanceof Element\Select => $element->isMultiple() ? [null, ...$asLists($values)] : ['', ...$values],
        $element->getAttribute('type') === 'hidden' => ['', '1'],
        default => $texts,
    };
};

/** Each control's path and what it may send. A collection has one row. Tokens and captchas are left out. */
$controls = static function (ElementInterface $element, array $path = []) use (&$controls, $sendable): array {
    if (! $element instanceof Fieldset) {
        return [json_encode($path) => $sendable($element)];
    }
    $found = [];
    $children = $element instanceof Element\Collection
        ? array_filter([$element->getTargetElement()])
        : $element->getIterator()->toArray();
    foreach ($children as $key => $child) {
        $found += $controls($child, [...$path, (string) $key]);
    }
    return $found;
};

$withoutTokens = static function (Fieldset $form): Fieldset {
    foreach ($form->getElements() as $name => $element) {
        if ($element instanceof Element\Csrf || $element instanceof Element\Captcha) {
            $form->remove((string) $name);
            $form->getInputFilter()->remove($name);
        }
    }
    return $form;
};

/** The paths of the controls that have messages. */
$blamed = static function (array $messages, array $path = []) use (&$blamed): array {
    $found = array_filter($messages, is_string(...)) === [] ? [] : [json_encode($path)];
    foreach (array_filter($messages, is_array(...)) as $key => $inner) {
        array_push($found, ...$blamed($inner, [...$path, (string) $key]));
    }
    return $found;
};

$answer = static function (callable $build, array $sent) use ($blamed): ?array {
    $input = [];
    foreach (array_filter($sent, static fn(mixed $value): bool => $value !== null) as $path => $value) {
        $nested = array_reduce(array_reverse(json_decode($path)), static fn($inner, $key) => [$key => $inner], $value);
        $input = array_replace_recursive($input, $nested);
    }
    try {
        $form = $build()->setData($input);
        $isValid = $form->isValid();
        $messages = array_replace_recursive($form->getInputFilter()->getMessages(), $form->getMessages());
        return ['input' => (object) $input, 'valid' => $isValid, 'errors' => $isValid ? [] : $blamed($messages)];
    } catch (Throwable) {
        return null;
    }
};

foreach (require $argv[1] as $name => $original) {
    mt_srand(crc32((string) $name));
    $build = static fn(): Fieldset => $withoutTokens($original());
    try {
        $values = $controls($build());
    } catch (Throwable $error) {
        echo json_encode(['name' => $name, 'unbuilt' => $error->getMessage()]), "\n";
        continue;
    }
    // The form untouched, 10 random submissions, and a visitor who retypes each wrong field up to 20 times.
    $cases = [$answer($build, array_map(static fn(array $all): mixed => $all[0], $values))];
    for ($round = 0; $round < 10; $round++) {
        $cases[] = $answer($build, $sent = array_map($pick, $values));
    }
    for ($round = 0; $round < 20 && ! (($last = $answer($build, $sent))['valid'] ?? false); $round++) {
        $wrong = $last === null ? $values : array_intersect_key($values, array_flip($last['errors']));
        $sent = array_map($pick, $wrong) + $sent;
    }
    // Then that visitor's last try, and 20 in which one field of it is changed.
    $cases[] = $answer($build, $sent);
    for ($round = 0; $round < 20 && $values !== []; $round++) {
        $path = $pick(array_keys($values));
        $cases[] = $answer($build, [$path => $pick($values[$path])] + $sent);
    }
    $exporter = new FormExporter();
    $line = ['name' => $name, 'spec' => $exporter->export($build()), 'report' => $exporter->report($build())];
    echo json_encode($line + ['cases' => array_values(array_filter($cases))], JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}
