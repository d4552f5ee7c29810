<?php

// A form with this PHP's limits. A submit is answered with how many values and whole files PHP has kept.

declare(strict_types=1);

use Xnode\Core\Page\Limits;

require __DIR__ . '/../../lib/laminas/autoload.php';

$path = (string) parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
if (str_ends_with($path, '.js')) {
    return false;
}
if ($path === '/save') {
    $errors = array_merge(...array_map(static fn(array $file): array => (array) $file['error'], array_values($_FILES)));
    echo count($_POST['v'] ?? $_GET['v'] ?? []) + count(array_keys($errors, UPLOAD_ERR_OK, true));
    return true;
}
// No rule of this form is the page's to run.
$spec = ['exported' => 1, 'server_only' => true, 'rule' => 'App\Form', 'page' => ['limits' => Limits::read()]];
echo '<!doctype html><meta charset="utf-8"><form action="/save">';
echo '<script type="application/json" data-form-rules>', json_encode($spec), '</script></form>';
echo '<iframe name="reply"></iframe><script type="module" src="/forms.js"></script>';
