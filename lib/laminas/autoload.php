<?php

// Loads this folder's classes without Composer. Laminas itself comes from the application's own autoloader.

declare(strict_types=1);

spl_autoload_register(static function (string $class): void {
    $prefix = 'Xnode\\Laminas\\';
    if (! str_starts_with($class, $prefix)) {
        return;
    }
    $file = __DIR__ . '/src/' . strtr(substr($class, strlen($prefix)), '\\', '/') . '.php';
    if (is_file($file)) {
        require $file;
    }
});
