<?php

declare(strict_types=1);

namespace Xnode\Core\Reflection;

/**
 * Reaches the state that a framework keeps without a getter.
 *
 * @internal
 */
final class Property
{
    public static function read(object $object, string $name): mixed
    {
        return (fn(): mixed => $this->{$name})->call($object);
    }

    public static function readStatic(object $object, string $name): mixed
    {
        return (fn(): mixed => static::${$name})->call($object);
    }

    public static function write(object $object, string $name, mixed $value): void
    {
        (fn(): mixed => $this->{$name} = $value)->call($object);
    }
}
