<?php

// phpcs:disable PSR1.Files.SideEffects

declare(strict_types=1);

require getenv('LAMINAS_AUTOLOAD');
require __DIR__ . '/../../lib/laminas/autoload.php';

// A warning from the exporter would end up in somebody's page, so it fails the test.
set_error_handler(static function (int $level, string $message, string $file, int $line): bool {
    $isOurs = str_starts_with($file, dirname(__DIR__, 2) . '/lib/');
    if ((error_reporting() & $level) !== 0 && ($isOurs || $level !== E_DEPRECATED && $level !== E_USER_DEPRECATED)) {
        fwrite(STDERR, "{$message} in {$file}:{$line}\n");
        exit(1);
    }
    return true;
});

// On the command line no file counts as uploaded, so the tests turn these two functions off and stand in for them.
if (! function_exists('is_uploaded_file')) {
    function is_uploaded_file(string $path): bool
    {
        return is_file($path);
    }

    function move_uploaded_file(string $from, string $to): bool
    {
        return (is_dir(dirname($to)) || mkdir(dirname($to), recursive: true)) && rename($from, $to);
    }
}
