<?php

declare(strict_types=1);

namespace Xnode\Core\Page;

use Closure;
use Xnode\Core\Plain;

/**
 * What this PHP takes in one request. Past these limits it drops data before any form sees it.
 *
 * @internal
 */
final class Limits
{
    private const SIZES = ['upload_max_filesize', 'post_max_size'];
    private const COUNTS = ['max_file_uploads', 'max_input_vars'];

    /** @return array<string, int> Bytes and counts, by their names in php.ini. What is unlimited is absent. */
    public static function read(): array
    {
        $limits = [];
        foreach (self::SIZES as $name) {
            $bytes = self::quantity($name);
            $limits[$name] = $bytes > 0 ? $bytes : null;
        }
        foreach (self::COUNTS as $name) {
            $count = self::quantity($name);
            $limits[$name] = $count >= 0 ? $count : null;
        }
        if (ini_get('file_uploads') !== false && ! filter_var(ini_get('file_uploads'), FILTER_VALIDATE_BOOL)) {
            $limits['max_file_uploads'] = 0;
        }
        return Plain::withoutNulls($limits);
    }

    /**
     * The application's own words for each limit, which it keeps under keys such as `xnode.post_max_size`.
     *
     * @param Closure(string): string $translate
     * @return array<string, string>
     */
    public static function messages(Closure $translate): array
    {
        $messages = [];
        foreach ([...self::SIZES, ...self::COUNTS] as $name) {
            $text = $translate("xnode.{$name}");
            if (! str_contains($text, "xnode.{$name}") && $text !== '') {
                $messages[$name] = Plain::text($text);
            }
        }
        return $messages;
    }

    /** A setting such as `8M`, or -1 if there is none. ini_parse_quantity() needs PHP 8.2. */
    private static function quantity(string $name): int
    {
        $text = trim((string) ini_get($name));
        if ($text === '') {
            return -1;
        }
        $unit = ['k' => 1024, 'm' => 1024 ** 2, 'g' => 1024 ** 3][strtolower($text[-1])] ?? 1;
        $quantity = intval($text, 0) * $unit;
        return is_int($quantity) ? $quantity : -1;
    }
}
