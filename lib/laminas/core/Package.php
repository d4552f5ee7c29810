<?php

declare(strict_types=1);

namespace Xnode\Core;

/**
 * This package as it is installed: by Composer with its scripts inside, or as a folder of the npm package.
 *
 * @internal
 */
final class Package
{
    public static function version(): string
    {
        static $version;
        return $version ??= json_decode(file_get_contents(__DIR__ . '/../composer.json'), true)['version'];
    }

    /** The folder with the scripts that match these classes. A copy of `lib/laminas` alone has none. */
    public static function scripts(): ?string
    {
        foreach ([dirname(__DIR__) . '/browser', dirname(__DIR__, 3) . '/dist/browser'] as $folder) {
            if (is_file("{$folder}/forms.js")) {
                return $folder;
            }
        }
        return null;
    }

    /** The name of the folder beside forms.js that holds its chunks. */
    public static function chunkFolder(): ?string
    {
        static $name;
        $scripts = self::scripts();
        return $name ??= $scripts === null ? null : (current(preg_grep('/^chunks-/', scandir($scripts))) ?: null);
    }
}
