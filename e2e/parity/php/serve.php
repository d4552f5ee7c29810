<?php

// Reads one request a line, {build, spec, inputs}, and writes one reply a line, {export, answers}.

declare(strict_types=1);

namespace Xnode\Parity;

use Locale;
use Throwable;
use Xnode\Laminas\FormExporter;

require getenv('LAMINAS_AUTOLOAD');
require __DIR__ . '/../../../lib/laminas/autoload.php';
require __DIR__ . '/Answer.php';
require __DIR__ . '/Builder.php';
require __DIR__ . '/OwnRules.php';

Locale::setDefault('en_US');
$builder = new Builder();

while (($line = fgets(STDIN)) !== false) {
    set_time_limit(5);
    ['build' => $build, 'spec' => $spec, 'inputs' => $inputs] = json_decode($line, true, flags: JSON_THROW_ON_ERROR);
    $reply = ['answers' => []];
    foreach ($inputs as $input) {
        try {
            $reply['answers'][] = Answer::of($builder->build($build, $spec), $input);
        } catch (Throwable $error) {
            $reply['answers'][] = ['threw' => $error->getMessage()];
        }
    }
    if ($build !== 'array') {
        try {
            $reply['export'] = (new FormExporter())->export($builder->build($build, $spec));
        } catch (Throwable $error) {
            $reply['exportError'] = $error->getMessage();
        }
    }
    echo json_encode($reply, JSON_INVALID_UTF8_SUBSTITUTE | JSON_PARTIAL_OUTPUT_ON_ERROR), "\n";
}
