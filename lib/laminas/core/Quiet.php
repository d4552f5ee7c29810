<?php

declare(strict_types=1);

namespace Xnode\Core;

/**
 * An export asks a form for its rules before there is any data, and the application's code may warn of that.
 * In a page, the warning would show a path.
 *
 * @internal
 */
final class Quiet
{
    /**
     * Runs `$work` without the warnings of the application and its framework. One of our own is a bug, and is reported.
     *
     * @template T
     * @param callable(): T $work
     * @return T
     */
    public static function run(callable $work): mixed
    {
        $usual = set_error_handler(static function (int $level, string $text, string $file, int $line) use (&$usual) {
            $isOurs = str_starts_with($file, dirname(__DIR__) . DIRECTORY_SEPARATOR);
            return ! $isOurs || ($usual !== null && $usual($level, $text, $file, $line) !== false);
        });
        try {
            return $work();
        } finally {
            restore_error_handler();
        }
    }
}
