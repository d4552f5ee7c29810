<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

/**
 * A collection whose filter was finished with some rows has inputs for just those, and drops any other.
 * To the page, that is a fieldset.
 *
 * @internal
 */
final class FixedRows
{
    /**
     * @param list<array{spec: array<string, mixed>}> $elements As ElementWriter gives them.
     * @param array<string|int, mixed> $filter Their input filter, as InputFilterWriter gives it.
     * @return list<array{spec: array<string, mixed>}>
     */
    public static function asFieldsets(array $elements, array $filter): array
    {
        $inputs = self::inputs($filter);
        foreach ($elements as $index => ['spec' => $spec]) {
            $inner = $inputs[$spec['name']] ?? [];
            if ($spec['type'] === 'collection' && isset($inner['type']) && self::inputs($inner) !== []) {
                $spec = self::fieldset($spec, array_keys(self::inputs($inner)));
            }
            if (isset($spec['elements'])) {
                $spec['elements'] = self::asFieldsets($spec['elements'], $inner);
            }
            $elements[$index] = ['spec' => $spec];
        }
        return $elements;
    }

    /** @param list<string|int> $keys */
    private static function fieldset(array $collection, array $keys): array
    {
        $target = $collection['options']['target_element'];
        $row = static fn(string|int $key): array => ['spec' => ['name' => (string) $key] + $target];
        return array_filter([
            'name' => $collection['name'],
            'type' => 'fieldset',
            'options' => array_intersect_key($collection['options'], ['label' => true]),
            'elements' => array_map($row, $keys),
        ], static fn(mixed $part): bool => $part !== []);
    }

    /** A written filter's children by name. One that has rules for any row has none. */
    private static function inputs(array $filter): array
    {
        if (isset($filter['each']) || ! in_array($filter['type'] ?? null, [null, 'InputFilter'], true)) {
            return [];
        }
        $children = array_filter($filter, is_array(...));
        return isset($children[0]) ? array_column($children, null, 'name') : $children;
    }
}
