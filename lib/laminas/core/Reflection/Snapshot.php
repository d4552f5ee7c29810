<?php

declare(strict_types=1);

namespace Xnode\Core\Reflection;

use Closure;
use Iterator;
use ReflectionProperty;
use SplObjectStorage;

/**
 * Puts a form back as it was.
 *
 * Asking a form for its rules changes it: the input filter is finished once, and elements cache their validators.
 * A clone is no help, since it shares the filter, and the application's closures still point at the original.
 *
 * @internal
 */
final class Snapshot
{
    /** Stops the walk through an array that holds a reference to itself. */
    private const MAX_DEPTH = 8;

    /** @var SplObjectStorage<object, array<string, mixed>> Each object's properties, by mangled name. */
    private SplObjectStorage $saved;

    /**
     * @param list<class-string> $parts The types that a form is made of. Other objects, such as services, are let be.
     * @param list<class-string> $copied Types whose state can't be put back, such as a heap. The work gets a clone.
     * @param (Closure(object): mixed)|null $partsOf Gives the parts that are reached through any other object.
     */
    public function __construct(
        private readonly array $parts,
        private readonly array $copied = [],
        private readonly ?Closure $partsOf = null,
    ) {}

    /**
     * Runs `$work`, and then undoes what it did to the form and to its elements, inputs and rules.
     *
     * @template T
     * @param callable(self): T $work
     * @return T
     */
    public function around(object $form, callable $work): mixed
    {
        $snapshot = clone $this;
        $snapshot->saved = new SplObjectStorage();
        try {
            $snapshot->save($form);
            return $work($snapshot);
        } finally {
            foreach ($snapshot->saved as $object) {
                self::restore($object, $snapshot->saved[$object]);
            }
        }
    }

    /** For the work to call, when a change to an object must stay. The object will be put back as it is now. */
    public function keep(object $object): void
    {
        $this->saved[$object] = get_mangled_object_vars($object);
    }

    private function save(object $object): void
    {
        if (isset($this->saved[$object])) {
            return;
        }
        $properties = get_mangled_object_vars($object);
        $this->saved[$object] = $properties;
        foreach ($properties as $mangledName => $value) {
            if (is_object($value) && self::isOneOf($value, $this->copied)) {
                self::assign($object, (string) $mangledName, clone $value);
            }
            $this->visit($value, 0);
        }
    }

    private function visit(mixed $value, int $depth): void
    {
        if (is_object($value) && self::isOneOf($value, $this->parts)) {
            $this->save($value);
        } elseif (is_object($value) && $this->partsOf !== null && $depth < self::MAX_DEPTH) {
            $this->visit(($this->partsOf)($value), $depth + 1);
        } elseif (is_array($value) && $depth < self::MAX_DEPTH) {
            foreach ($value as $item) {
                if (! is_scalar($item)) {
                    $this->visit($item, $depth + 1);
                }
            }
        }
    }

    /** @param list<class-string> $types */
    private static function isOneOf(object $object, array $types): bool
    {
        foreach ($types as $type) {
            if ($object instanceof $type) {
                return true;
            }
        }
        return false;
    }

    /** @param array<string, mixed> $properties */
    private static function restore(object $object, array $properties): void
    {
        $current = get_mangled_object_vars($object);
        foreach ($properties as $mangledName => $value) {
            $isChanged = ! array_key_exists($mangledName, $current) || $current[$mangledName] !== $value;
            // A view may be looping over the form. Its place is an array's pointer, which no comparison sees.
            if ($isChanged || $object instanceof Iterator) {
                self::assign($object, (string) $mangledName, $value);
            }
        }
        foreach (array_keys(array_diff_key($current, $properties)) as $mangledName) {
            self::change($object, (string) $mangledName, function (string $name): void {
                unset($this->{$name});
            });
        }
    }

    private static function assign(object $object, string $mangledName, mixed $value): void
    {
        self::change($object, $mangledName, function (string $name) use ($value): void {
            $this->{$name} = $value;
        });
    }

    /** Calls `$change` from inside the class that can see the property, unless that is read-only. */
    private static function change(object $object, string $mangledName, Closure $change): void
    {
        // A mangled name is "\0Owner\0name", with * for a protected one. An anonymous owner holds a \0 of its own.
        $end = strrpos($mangledName, "\0");
        $name = $end === false ? $mangledName : substr($mangledName, $end + 1);
        $owner = $end === false ? '*' : substr($mangledName, 1, $end - 1);
        $scope = $owner === '*' ? $object::class : $owner;
        $property = property_exists($scope, $name) ? new ReflectionProperty($scope, $name) : null;
        if (! $property?->isReadOnly()) {
            Closure::bind($change, $object, $property?->class ?? $scope)($name);
        }
    }
}
