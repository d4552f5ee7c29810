<?php

declare(strict_types=1);

namespace Xnode\Core\Reflection;

use ReflectionMethod;

/**
 * Tells an application's class from the framework's class that it extends.
 *
 * @internal
 */
final class Lineage
{
    /**
     * The object's own class, or its nearest parent, among those given.
     *
     * @param list<class-string> $classes
     * @return class-string|null
     */
    public static function nearest(object $object, array $classes): ?string
    {
        $line = [$object::class, ...array_values(class_parents($object))];
        return array_values(array_intersect($line, $classes))[0] ?? null;
    }

    /**
     * Those of the methods that the object takes from a class below `$base`.
     *
     * @param class-string $base
     * @param list<string> $methods
     * @return list<ReflectionMethod>
     */
    public static function overrides(object $object, string $base, array $methods): array
    {
        $overrides = [];
        foreach ($methods as $name) {
            $method = method_exists($object, $name) ? new ReflectionMethod($object, $name) : null;
            if ($method !== null && ! is_a($base, $method->class, true)) {
                $overrides[] = $method;
            }
        }
        return $overrides;
    }
}
