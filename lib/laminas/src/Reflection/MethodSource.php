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
     * The method's code without comments, white space and closures, followed by that of the methods which it calls
     * on `$this` or `parent`. Laminas's own methods, those of `$base`, are left out.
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
        $tokens = array_filter(
            PhpToken::tokenize('<?php ' . implode('', $lines)),
            static fn(PhpToken $token): bool => ! $token->isIgnorable(),
        );
        return self::withoutClosures(array_values($tokens), $method->name);
    }

    /**
     * A closure that looks at the data is a rule of its own, and decides nothing about the other rules.
     *
     * @param list<PhpToken> $tokens
     */
    private static function withoutClosures(array $tokens, string $method): string
    {
        $code = '';
        // The number of open brackets, counted from the start of the closure that is being passed over.
        $depth = null;
        foreach ($tokens as $index => $token) {
            if ($depth === null) {
                $isClosure = $token->is([T_FN, T_FUNCTION]) && ($tokens[$index + 1] ?? null)?->text !== $method;
                $depth = $isClosure ? 0 : null;
            } elseif ($token->is(['(', '[', '{', '${', '#['])) {
                $depth++;
            } elseif ($depth === 0 && $token->is([',', ';', ')', ']', '}'])) {
                $depth = null;
            } elseif ($token->is([')', ']', '}'])) {
                $depth--;
            }
            $code .= $depth === null ? $token->text : '';
        }
        return $code;
    }
}
