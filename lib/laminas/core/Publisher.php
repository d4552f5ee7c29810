<?php

declare(strict_types=1);

namespace Xnode\Core;

use FilesystemIterator;
use RecursiveDirectoryIterator;
use RecursiveIteratorIterator;
use RuntimeException;

/**
 * `xnode-publish`: copies the browser's scripts into a public folder, also while the site is in use.
 *
 * @internal
 */
final class Publisher
{
    private const USAGE = <<<'TEXT'
        Usage: xnode-publish FOLDER

        Copies forms.js and its files into FOLDER, such as public/xnode. Run it again after each upgrade.

        TEXT;

    private const ENTRY = 'forms.js';

    /**
     * @param list<string> $arguments
     * @return int The exit code.
     */
    public static function main(array $arguments): int
    {
        if (array_intersect($arguments, ['--help', '-h']) !== []) {
            echo self::USAGE;
            return 0;
        }
        if (count($arguments) !== 1 || $arguments[0] === '' || $arguments[0][0] === '-') {
            fwrite(STDERR, self::USAGE);
            return 2;
        }
        try {
            self::publish($arguments[0]);
        } catch (RuntimeException $problem) {
            fwrite(STDERR, "xnode-publish: {$problem->getMessage()}\n");
            return 1;
        }
        echo 'Published the scripts of xnode ', Package::version(), " in {$arguments[0]}.\n";
        return 0;
    }

    /** Nothing is deleted: a page that is open still fetches the chunks of its own version, from their own folder. */
    private static function publish(string $target): void
    {
        $source = Package::scripts()
            ?? throw new RuntimeException('This copy has no scripts. Install the package from xnode-laminas-*.zip.');
        $files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($source, FilesystemIterator::SKIP_DOTS));
        $names = [];
        foreach ($files as $path => $file) {
            $names[] = substr($path, strlen($source) + 1);
        }
        // The entry goes last, so that it never names a chunk which isn't there yet.
        foreach ([...array_diff($names, [self::ENTRY]), self::ENTRY] as $name) {
            self::copy("{$source}/{$name}", "{$target}/{$name}");
        }
    }

    private static function copy(string $from, string $to): void
    {
        // An unchanged file keeps its date, and so its place in caches.
        if (is_file($to) && @file_get_contents($to) === file_get_contents($from)) {
            return;
        }
        // A rename is one step, so no visitor gets half a file.
        $draft = "{$to}." . getmypid() . '.tmp';
        error_clear_last();
        $hasFolder = is_dir(dirname($to)) || @mkdir(dirname($to), recursive: true);
        if ($hasFolder && @copy($from, $draft) && @rename($draft, $to)) {
            return;
        }
        $cause = preg_replace('/^.*: /s', '', error_get_last()['message'] ?? 'Unknown cause');
        @unlink($draft);
        throw new RuntimeException("Could not write {$to}: {$cause}.");
    }
}
