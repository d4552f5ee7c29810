<?php

declare(strict_types=1);

namespace Xnode\Laminas\Reflection;

use Closure;
use Laminas\Filter\FilterInterface;
use Laminas\Form\ElementInterface;
use Laminas\InputFilter\InputFilterAwareInterface;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\InputFilter\InputInterface;
use Laminas\Stdlib\PriorityList;
use Laminas\Stdlib\PriorityQueue;
use Laminas\Validator\ValidatorInterface;
use ReflectionProperty;
use SplObjectStorage;
use Throwable;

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
    private const PARTS_OF_A_FORM = [
        ElementInterface::class,
        FilterInterface::class,
        InputFilterInterface::class,
        InputInterface::class,
        PriorityList::class,
        ValidatorInterface::class,
    ];

    /** Stops the walk through an array that holds a reference to itself. */
    private const MAX_ARRAY_DEPTH = 8;

    /** @var SplObjectStorage<object, array<string, mixed>> Each object's properties, by mangled name. */
    private SplObjectStorage $saved;

    private function __construct()
    {
        $this->saved = new SplObjectStorage();
    }

    /**
     * Runs `$work`, and then undoes what it did to the form and to its elements, inputs and rules.
     *
     * @template T
     * @param callable(): T $work
     * @return T
     */
    public static function around(object $form, callable $work): mixed
    {
        $snapshot = new self();
        try {
            $snapshot->save($form);
            return $work();
        } finally {
            foreach ($snapshot->saved as $object) {
                self::restore($object, $snapshot->saved[$object]);
            }
        }
    }

    private function save(object $object): void
    {
        if (isset($this->saved[$object])) {
            return;
        }
        $properties = get_mangled_object_vars($object);
        $this->saved[$object] = $properties;
        foreach ($properties as $mangledName => $value) {
            if ($value instanceof PriorityQueue) {
                // A queue's heap is no property, so it can't be put back. The work gets a queue of its own.
                self::assign($object, (string) $mangledName, clone $value);
                $value = $value->toArray();
            }
            $this->visit($value, 0);
        }
    }

    private function visit(mixed $value, int $depth): void
    {
        if (is_array($value) && $depth < self::MAX_ARRAY_DEPTH) {
            foreach ($value as $item) {
                if (! is_scalar($item)) {
                    $this->visit($item, $depth + 1);
                }
            }
        }
        if (! is_object($value)) {
            return;
        }
        foreach (self::PARTS_OF_A_FORM as $type) {
            if ($value instanceof $type) {
                $this->save($value);
                return;
            }
        }
        if ($value instanceof InputFilterAwareInterface) {
            try {
                // A form adds its elements' rules to a bound object's own filter.
                $this->visit($value->getInputFilter(), 0);
            } catch (Throwable) {
                // An object that can't give a filter has none to be changed.
            }
        }
    }

    /** @param array<string, mixed> $properties */
    private static function restore(object $object, array $properties): void
    {
        $current = get_mangled_object_vars($object);
        foreach ($properties as $mangledName => $value) {
            $isChanged = ! array_key_exists($mangledName, $current) || $current[$mangledName] !== $value;
            // A view may be looping over the form. Its place is an array's pointer, which no comparison sees.
            if ($isChanged || $object instanceof PriorityList) {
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
