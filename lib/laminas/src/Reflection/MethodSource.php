<?php

declare(strict_types=1);

namespace Xnode\Laminas\Reflection;

use PhpToken;
use ReflectionMethod;

/**
 * The code of an application's method, to see whether it looks at the submitted data.
 *
 * @internal
 */
final class MethodSource
{
    /**
     * The method's code without comments and white space, followed by that of the methods which it calls on `$this`
     * or `parent`. Laminas's own methods, those of `$base`, are left out.
     *
     * @param class-string $base
     */
    public static function withCallees(object $object, string $base, ReflectionMethod $method): string
    {
        $sources = [];
        $queue = [$method];
        while ($method = array_pop($queue)) {
            $key = $method->class . '::' . $method->name;
            if (isset($sources[$key]) || is_a($base, $method->class, true)) {
                continue;
            }
            $sources[$key] = self::read($method);
            preg_match_all('/(\$this->|parent::)(\w+)\(/', $sources[$key], $calls, PREG_SET_ORDER);
            foreach ($calls as [, $receiver, $name]) {
                $owner = $receiver === 'parent::' ? get_parent_class($method->class) : $object;
                if ($owner !== false && method_exists($owner, $name)) {
                    $queue[] = new ReflectionMethod($owner, $name);
                }
            }
        }
        return implode("\n", $sources);
    }

    private static function read(ReflectionMethod $method): string
    {
        $file = $method->getFileName();
        if ($file === false || ! is_file($file) || ! class_exists(PhpToken::class)) {
            return '';
        }
        $length = $method->getEndLine() - $method->getStartLine() + 1;
        $lines = array_slice(file($file) ?: [], $method->getStartLine() - 1, $length);
        $tokens = PhpToken::tokenize('<?php ' . implode('', $lines));
        return implode('', array_filter($tokens, static fn(PhpToken $token): bool => ! $token->isIgnorable()));
    }
}
