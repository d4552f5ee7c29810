<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

/**
 * What the exporter found out about one field, read back from the spec.
 *
 * @internal
 */
final class ExportedField
{
    public readonly bool $hasRules;
    public readonly bool $isInRow;

    /** Whether the field has the same rules whatever the data. */
    public readonly bool $isFixed;

    /**
     * @param array<string, mixed> $spec
     * @param list<string> $path
     */
    public function __construct(array $spec, array $path)
    {
        $isFixed = ($spec['server_only'] ?? null) !== true;
        $isInRow = false;
        $part = $spec['input_filter'] ?? null;
        foreach ($path as $key) {
            $isFixed = $isFixed && ($part['server_only'] ?? null) !== true;
            $row = ($part['type'] ?? null) === 'CollectionInputFilter' ? $part['input_filter'] ?? null : null;
            $isInRow = $isInRow || isset($part['each']);
            $children = array_filter($part ?? [], is_array(...));
            $part = $row ?? $children['each'] ?? self::child($children, $key);
        }
        $this->hasRules = $part !== null;
        $this->isInRow = $isInRow;
        $this->isFixed = $isFixed && $part !== null && ($part['server_only'] ?? null) !== true;
    }

    /** Fields stand under their names, or in a list where each has a `name`. */
    private static function child(array $children, string $key): ?array
    {
        foreach ($children as $index => $child) {
            if ((is_int($index) ? $child['name'] ?? null : $index) === $key) {
                return $child;
            }
        }
        return null;
    }
}
