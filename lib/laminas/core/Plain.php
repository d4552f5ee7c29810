<?php

declare(strict_types=1);

namespace Xnode\Core;

/**
 * Lets only plain data into a spec.
 *
 * @internal
 */
final class Plain
{
    /** The keys with which a filter describes itself. A field of such a name can't be a key beside them. */
    private const OWN_KEYS = ['type', 'name', 'each', 'server_only', 'rule', 'advice', 'if_present'];

    private const MAX_DEPTH = 32;

    /**
     * The value itself, if JSON can carry it whole and it is no path on this server.
     *
     * @throws LeftToServer
     */
    public static function data(mixed $value, int $depth = 0): mixed
    {
        if (is_array($value) && $depth < self::MAX_DEPTH) {
            foreach ($value as $key => $item) {
                self::data($key);
                self::data($item, $depth + 1);
            }
            return $value;
        }
        $problem = match (true) {
            is_string($value) && ! self::isText($value) => 'text that is not UTF-8',
            is_string($value) && self::isPath($value) => 'a path on the server',
            is_float($value) && ! is_finite($value) => 'a number that JSON lacks',
            is_scalar($value), $value === null => null,
            default => 'a value of the type ' . get_debug_type($value),
        };
        return $problem === null ? $value : throw new LeftToServer("It holds {$problem}.");
    }

    /** Text for people, with U+FFFD for each byte that is not UTF-8. */
    public static function text(string $text): string
    {
        return self::isText($text) ? $text : json_decode(json_encode($text, JSON_INVALID_UTF8_SUBSTITUTE));
    }

    public static function isText(string $text): bool
    {
        return preg_match('//u', $text) === 1;
    }

    /**
     * Leaves out what is not set.
     *
     * @param array<string, mixed> $entries
     * @return array<string, mixed>
     */
    public static function withoutNulls(array $entries): array
    {
        return array_filter($entries, static fn(mixed $value): bool => $value !== null);
    }

    /**
     * An input filter's fields under their names, or as a list if some name can't be a key.
     *
     * @param array<string|int, array<string|int, mixed>> $byName
     * @return array<string|int, array<string|int, mixed>>
     */
    public static function fields(array $byName): array
    {
        $names = array_keys($byName);
        // JavaScript would sort integer keys.
        $fitAsKeys = array_filter($names, is_int(...)) === [] && array_intersect($names, self::OWN_KEYS) === [];
        return $fitAsKeys ? $byName : array_map(
            static fn(string|int $name, array $field): array => ['name' => (string) $name] + $field,
            $names,
            $byName,
        );
    }

    /** A route such as /home/news looks like a path too, so outside the system's own folders the disk decides. */
    private static function isPath(string $text): bool
    {
        if (preg_match('~^(?:/(?:etc|mnt|opt|srv|tmp|usr|var)/\w|[A-Za-z]:\\\\\w)~', $text) === 1) {
            return true;
        }
        $hasTwoFolders = preg_match('~^(?:[A-Za-z]:)?(?:/[\w-][\w.-]*){2}~', $text, $start) === 1;
        // Under open_basedir, a look outside it raises a warning.
        return $hasTwoFolders && @file_exists($start[0]);
    }
}
