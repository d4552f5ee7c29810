<?php

declare(strict_types=1);

namespace Xnode\Core;

/**
 * A rule that an application describes by a name, which the page looks up.
 *
 * @internal
 */
final class NamedRule
{
    /**
     * @param list<string> $builtIn The names that every page knows. A near miss of one is remarked on.
     * @return array<string, mixed>
     * @throws LeftToServer
     */
    public static function entry(mixed $rule, ?Report $report = null, string $field = '', array $builtIn = []): array
    {
        $rule = is_string($rule) ? ['name' => $rule] : $rule;
        if (! is_array($rule) || ! is_string($rule['name'] ?? null) || $rule['name'] === '') {
            throw new LeftToServer(
                'Its description is wrong. Give a built-in rule, a name, [\'name\' => …, \'options\' => …], '
                . 'or a list of these.',
            );
        }
        $meant = self::likelyMeant($rule['name'], $builtIn);
        if ($meant !== null) {
            $text = "\"described\" names \"{$rule['name']}\", which is no built-in rule. Did you mean \"{$meant}\"?";
            $report?->remark($field, $rule['name'], $text);
        }
        return Plain::data(array_intersect_key($rule, array_flip(['name', 'options', 'break_chain_on_failure'])));
    }

    /** @param list<string> $builtIn */
    private static function likelyMeant(string $name, array $builtIn): ?string
    {
        // The page goes by letters and digits alone.
        $key = static fn(string $name): string => strtolower(preg_replace('/[^a-z\d]/i', '', $name));
        $distances = array_map(static fn(string $known): int => levenshtein($key($name), $key($known)), $builtIn);
        $least = min([PHP_INT_MAX, ...$distances]);
        return $least > 0 && $least <= (strlen($name) > 5 ? 2 : 1) ? $builtIn[array_search($least, $distances)] : null;
    }
}
