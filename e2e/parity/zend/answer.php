<?php

// Gives a function that builds each described form, exports it, and has ZF1 answer its values. See forms.js.

declare(strict_types=1);

use Xnode\Test\Zend\Answer;
use Xnode\Zend\FormExporter;

$translator = static fn(?array $content): ?Zend_Translate => $content === null ? null : new Zend_Translate([
    'adapter' => 'array',
    'content' => $content,
    'locale' => 'en',
    'disableNotices' => true,
]);

/** A rule that only the server has, and chains, can't be written as data. */
$rule = static function (array $spec, bool $isFilter) use (&$rule): array {
    [$name, $options] = [$spec[0], $spec[$isFilter ? 1 : 2] ?? []];
    if ($name === 'Own') {
        $spec[0] = $isFilter
            ? new Zend_Filter_Callback(static fn(mixed $value): mixed => is_string($value) ? strrev($value) : $value)
            : new Zend_Validate_Callback(static fn(mixed $value): bool => $value !== 'abc');
    } elseif ($name === 'Chain') {
        $spec[0] = new Zend_Validate();
        foreach ($options as [$inner, $breaks, $arguments]) {
            $spec[0]->addValidator(new ("Zend_Validate_{$inner}")(...$arguments), $breaks);
        }
    }
    return $spec;
};

$build = static function (array $spec) use (&$build, $rule, $translator): Zend_Form {
    $form = $spec['isSubForm'] ? new Zend_Form_SubForm($spec['options']) : new Zend_Form($spec['options']);
    $form->setTranslator($translator($spec['translations'] ?? null));
    foreach ($spec['elements'] as ['type' => $type, 'name' => $name, 'options' => $options]) {
        foreach (['validators' => false, 'filters' => true] as $chain => $isFilter) {
            $given = $options[$chain] ?? [];
            $options[$chain] = array_map(static fn(array $each): array => $rule($each, $isFilter), $given);
        }
        $form->addElement($type, $name, $options);
    }
    if ($spec['grouped']) {
        $form->addDisplayGroup($spec['grouped'], 'box');
    }
    foreach ($spec['subForms'] as $inner) {
        $form->addSubForm($build($inner), $inner['name']);
    }
    return $form;
};

/** Nests each element's value under the name of its control, as PHP would. */
$asInput = static function (array $names, array $values): array {
    $input = [];
    foreach (array_filter($values, static fn(mixed $value): bool => $value !== null) as $index => $value) {
        foreach (array_reverse(preg_split('/[][]+/', $names[$index], flags: PREG_SPLIT_NO_EMPTY)) as $key) {
            $value = [$key => $value];
        }
        $input = array_replace_recursive($input, $value);
    }
    return $input;
};

/** ZF1 counts through the years that a month of many digits stands for. That case then counts as one that threw. */
$inTime = static function (callable $work): mixed {
    pcntl_async_signals(true);
    pcntl_signal(SIGALRM, static fn() => throw new RuntimeException('ZF1 gave no answer.'));
    pcntl_alarm(5);
    try {
        return $work();
    } finally {
        pcntl_alarm(0);
    }
};

return static function (array $job) use ($build, $translator, $asInput, $inTime): array {
    Zend_Registry::_unsetInstance();
    if (isset($job['locale'])) {
        Zend_Registry::set('Zend_Locale', new Zend_Locale($job['locale']));
    }
    if (isset($job['registryTranslations'])) {
        Zend_Registry::set('Zend_Translate', $translator($job['registryTranslations']));
    }
    Zend_Form::setDefaultTranslator($translator($job['formTranslations'] ?? null));
    Zend_Validate_Abstract::setDefaultTranslator($translator($job['ruleTranslations'] ?? null));
    Zend_Validate_Abstract::setMessageLength($job['messageLength'] ?? -1);
    try {
        $answer = new Answer(static fn(): Zend_Form => $build($job['form']));
        $inputs = array_map(static fn(array $values): array => $asInput($answer->names, $values), $job['values']);
        $form = $build($job['form']);
        if (str_contains($job['exportedAfter'], 'isValid')) {
            $inTime(static fn(): bool => $form->isValid($inputs[0]));
        }
        if (str_contains($job['exportedAfter'], 'render')) {
            $form->render(new Zend_View());
        }
    } catch (Throwable $error) {
        return ['threw' => $error->getMessage()];
    }
    $ask = static fn(array $input): array => $inTime(static fn(): array => $answer->to($input));
    return ['spec' => (new FormExporter())->export($form), 'cases' => array_map($ask, $inputs)];
};
