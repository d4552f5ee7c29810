<?php

// Prints the tags that a view helper writes for each spec of the JSON list on its input, with the `scripts` setting.

declare(strict_types=1);

use Xnode\Core\Page\TagWriter;
use Xnode\Core\Report;

require __DIR__ . '/../../lib/laminas/autoload.php';

$tags = [];
foreach (json_decode(stream_get_contents(STDIN), true, flags: JSON_THROW_ON_ERROR) as $spec) {
    $writer = new TagWriter(scripts: $argv[1]);
    $tags[] = ['rules' => $writer->spec($spec, new Report(), [], $spec['page'] ?? []), 'scripts' => $writer->scripts()];
}
echo json_encode($tags, JSON_THROW_ON_ERROR);
