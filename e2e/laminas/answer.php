<?php

// Reads a job from standard input, and prints the form's export with what Laminas answers to each input.
// See askLaminas in laminas.ts.

declare(strict_types=1);

use Laminas\Form\Element\Csrf;
use Laminas\Form\FormInterface;

require __DIR__ . '/bootstrap.php';

$job = json_decode(stream_get_contents(STDIN), true, flags: JSON_THROW_ON_ERROR);
// The exporter reads a form's source, so the code has to be in a file.
file_put_contents('form.php', "<?php {$job['code']}");
$build = require $job['file'] ?? getcwd() . '/form.php';
$exporter = eval($job['exporter']);

/** Puts uploads and the CSRF token in the places that an input keeps for them. */
$asRequest = static function (mixed $value, ?string $token) use (&$asRequest): mixed {
    if (is_array($value) && isset($value['$file'])) {
        $content = $value['text'] ?? base64_decode($value['base64'] ?? '');
        $path = $value['$file'] === '' ? '' : tempnam(getcwd(), 'upload');
        $size = $path === '' ? 0 : file_put_contents($path, $content);
        $error = $path === '' ? UPLOAD_ERR_NO_FILE : UPLOAD_ERR_OK;
        return ['name' => $value['$file'], 'type' => '', 'tmp_name' => $path, 'error' => $error, 'size' => $size];
    }
    return match (true) {
        is_array($value) => array_map(static fn(mixed $item): mixed => $asRequest($item, $token), $value),
        $value === '$csrf' => $token,
        default => $value,
    };
};

$asRecorded = static function (mixed $value, ?string $token) use (&$asRecorded): mixed {
    return match (true) {
        is_array($value) && isset($value['tmp_name']) => $value['error'] === UPLOAD_ERR_OK ? '$file' : null,
        is_array($value) => array_map(static fn(mixed $item): mixed => $asRecorded($item, $token), $value),
        $token !== null && $value === $token => '$csrf',
        default => $value,
    };
};

/** Each control's messages by code. */
$faults = static function (array $messages, object $filter, string $name = '') use (&$faults): array {
    $found = [];
    $isCollection = $filter instanceof Laminas\InputFilter\CollectionInputFilter;
    foreach ($messages as $key => $inner) {
        $control = $name === '' ? (string) $key : "{$name}[{$key}]";
        $input = $isCollection ? $filter->getInputFilter() : $filter->get($key);
        if ($isCollection && is_string($inner['isEmpty'] ?? null)) {
            $found[$name] = [['isEmpty', $inner['isEmpty']]];
        } elseif ($input instanceof Laminas\InputFilter\InputFilterInterface) {
            $found += $faults($inner, $input, $control) ?: [$control => []];
        } else {
            $found[$control] = [];
            array_walk_recursive($inner, static function (string $text, string|int $code) use (&$found, $control) {
                $found[$control][] = [(string) $code, $text];
            });
        }
    }
    return $found;
};

$answer = static function (array $input) use ($build, $exporter, $job, $asRequest, $asRecorded, $faults): array {
    $form = $build();
    if ($job['exportsFirst']) {
        $exporter->export($form);
    }
    $isForm = $form instanceof FormInterface;
    $token = null;
    foreach ($isForm ? $form->getElements() : [] as $element) {
        $token = $element instanceof Csrf ? $element->getValue() : $token;
    }
    try {
        $isValid = @$form->setData($asRequest($input, $token))->isValid();
    } catch (Throwable $error) {
        return ['input' => $input, 'threw' => $error->getMessage()];
    }
    $filter = $isForm ? $form->getInputFilter() : $form;
    if ($isValid) {
        return ['input' => $input, 'values' => (object) $asRecorded(@$filter->getValues(), $token)];
    }
    $found = $faults($filter->getMessages(), $filter);
    $column = static fn(int $index): object => (object) array_map(
        static fn(array $pairs): array => array_values(array_unique(array_column($pairs, $index))),
        $found,
    );
    return ['input' => $input, 'errors' => $column(0), 'messages' => $column(1)];
};

$spec = $exporter->export($build(), $job['rendered']);
$report = $exporter->report($build(), $job['rendered']);
$cases = array_map($answer, $job['inputs']);
// The spec is encoded apart, with no flag that would forgive it anything.
echo '{"spec":', json_encode($spec, JSON_THROW_ON_ERROR), ',';
echo substr(json_encode(['report' => $report, 'cases' => $cases], JSON_INVALID_UTF8_SUBSTITUTE), 1);
