<?php

// phpcs:disable PSR1.Files.SideEffects

declare(strict_types=1);

if (getenv('ZEND_AUTOLOAD')) {
    require getenv('ZEND_AUTOLOAD');
} else {
    set_include_path(getenv('ZEND_LIBRARY'));
    spl_autoload_register(static function (string $class): void {
        $file = stream_resolve_include_path(strtr($class, '_', '/') . '.php');
        if ($file !== false) {
            require_once $file;
        }
    });
}
require __DIR__ . '/../../lib/laminas/autoload.php';
require __DIR__ . '/Answer.php';

// ZF1 warns of much under PHP 8. A warning of ours would end up in somebody's page, so it fails the test.
set_error_handler(static function (int $level, string $message, string $file, int $line): bool {
    if ((error_reporting() & $level) !== 0 && str_starts_with($file, dirname(__DIR__, 2) . '/lib/')) {
        error_log("{$message} in {$file}:{$line}");
        exit(1);
    }
    return true;
});

if (PHP_SAPI === 'cli') {
    Zend_Session::$_unitTestEnabled = true;
    $_SESSION = [];
}

// On the command line no file counts as uploaded, so the tests turn this function off and stand in for it.
if (! function_exists('is_uploaded_file')) {
    function is_uploaded_file(string $path): bool
    {
        return is_file($path);
    }
}
