<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use ReflectionClass;
use Xnode\Core\LeftToServer;

/**
 * Finds the validator or filter of ZF1's that an object behaves as.
 *
 * @internal
 */
final class BuiltIn
{
    /**
     * @param list<class-string> $classes Those that the page can run.
     * @return class-string
     * @throws LeftToServer
     */
    public static function behind(object $rule, array $classes): string
    {
        $line = [$rule::class, ...array_values(class_parents($rule))];
        $nearest = array_values(preg_grep('/^Zend_(Validate|Filter)_(?!Abstract)/', $line))[0] ?? null;
        return match (true) {
            in_array($nearest, $classes, true) => $nearest,
            $nearest === $rule::class => throw new LeftToServer('Only a server can run it.'),
            default => throw new LeftToServer('The page has no such rule. To give it one, add it to "described".'),
        };
    }

    /**
     * A subclass may set options and messages. Any other method of its own may change the answer.
     *
     * @param class-string $class
     * @return list<string>
     */
    public static function workingMethods(string $class): array
    {
        $names = array_column((new ReflectionClass($class))->getMethods(), 'name');
        return array_values(preg_grep('/^(__construct$|set|add)/', $names, PREG_GREP_INVERT));
    }
}
