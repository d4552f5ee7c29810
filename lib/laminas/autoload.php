<?php

// Loads this folder's classes without Composer. The framework itself comes from the application's own autoloader.

declare(strict_types=1);

spl_autoload_register(static function (string $class): void {
    $folders = ['Xnode\\Core\\' => 'core', 'Xnode\\Laminas\\' => 'src', 'Xnode\\Zend\\' => 'zend'];
    foreach ($folders as $prefix => $folder) {
        if (! str_starts_with($class, $prefix)) {
            continue;
        }
        $file = __DIR__ . "/{$folder}/" . strtr(substr($class, strlen($prefix)), '\\', '/') . '.php';
        if (is_file($file)) {
            require $file;
        }
    }
});
