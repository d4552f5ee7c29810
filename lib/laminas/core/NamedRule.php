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
     * @return array<string, mixed>
     * @throws LeftToServer
     */
    public static function entry(mixed $rule): array
    {
        $rule = is_string($rule) ? ['name' => $rule] : $rule;
        if (! is_array($rule) || ! is_string($rule['name'] ?? null) || $rule['name'] === '') {
            throw new LeftToServer(
                'Its description is wrong. Give a built-in rule, a name, [\'name\' => …, \'options\' => …], '
                . 'or a list of these.',
            );
        }
        return Plain::data(array_intersect_key($rule, array_flip(['name', 'options', 'break_chain_on_failure'])));
    }
}
