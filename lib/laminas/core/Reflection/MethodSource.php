<?php

declare(strict_types=1);

namespace Xnode\Core\Reflection;

use PhpToken;
use ReflectionMethod;

/**
 * Reads the code of an application's methods, without comments and white space.
 *
 * @internal
 */
final class MethodSource
{
    /**
     * @param class-string $base The framework's class behind the object, whose methods are never read.
     * @param bool $keepsClosures Whether the code of closures counts as the method's own.
     */
    public function __construct(
        private readonly object $object,
        private readonly string $base,
        private readonly bool $keepsClosures = false,
    ) {}

    /**
     * What stands between a method's braces, or null if its file can't be read.
     *
     * @return list<PhpToken>|null
     */
    public function body(ReflectionMethod $method): ?array
    {
        $file = $method->getFileName();
        if ($file === false || ! is_file($file) || ! class_exists(PhpToken::class)) {
            return null;
        }
        $length = $method->getEndLine() - $method->getStartLine() + 1;
        $lines = array_slice(file($file) ?: [], $method->getStartLine() - 1, $length);
        $tokens = array_values(array_filter(
            PhpToken::tokenize('<?php ' . implode('', $lines)),
            static fn(PhpToken $token): bool => ! $token->isIgnorable(),
        ));
        // The lines may hold other code too.
        $start = self::opening($tokens, $method);
        $body = array_slice($tokens, $start + 1, Tokens::closing($tokens, $start) - $start - 1);
        return $this->keepsClosures ? $body : self::withoutClosures($body);
    }

    /**
     * A piece of a method's code, followed by the code of the methods that it calls on `$this` or `parent`.
     *
     * @param list<PhpToken> $tokens
     */
    public function withCallees(array $tokens, ReflectionMethod $method): string
    {
        $sources = [];
        $queue = [[$tokens, $method]];
        $seen = [];
        while ([$tokens, $caller] = array_pop($queue)) {
            $sources[] = $code = Tokens::text($tokens);
            preg_match_all('/(\$this->|parent::)(\w+)\(/', $code, $calls, PREG_SET_ORDER);
            foreach ($calls as [, $receiver, $name]) {
                $callee = $this->ownMethod($receiver === 'parent::' ? get_parent_class($caller->class) : null, $name);
                if ($callee !== null && ! isset($seen[$callee->class][$name])) {
                    $seen[$callee->class][$name] = true;
                    $queue[] = [$this->body($callee) ?? [], $callee];
                }
            }
        }
        return implode("\n", $sources);
    }

    private function ownMethod(string|false|null $class, string $name): ?ReflectionMethod
    {
        $owner = $class ?? $this->object;
        $method = $owner !== false && method_exists($owner, $name) ? new ReflectionMethod($owner, $name) : null;
        return $method === null || is_a($this->base, $method->class, true) ? null : $method;
    }

    /** @param list<PhpToken> $tokens */
    private static function opening(array $tokens, ReflectionMethod $method): int
    {
        $texts = array_column($tokens, 'text');
        $declarations = array_keys($texts, 'function', true);
        $named = array_filter($declarations, static fn(int $at): bool => ($texts[$at + 1] ?? '') === $method->name);
        // A trait's method may have been given another name.
        $from = array_values($named)[0] ?? $declarations[0] ?? 0;
        return (int) array_search('{', array_slice($texts, $from, null, true), true);
    }

    /**
     * A closure that looks at the data is a rule of its own, and decides nothing about the other rules.
     *
     * @param list<PhpToken> $tokens
     * @return list<PhpToken>
     */
    private static function withoutClosures(array $tokens): array
    {
        $kept = [];
        for ($index = 0; $index < count($tokens); $index++) {
            $kept[] = $tokens[$index];
            if ($tokens[$index]->is([T_FN, T_FUNCTION])) {
                $index = Tokens::next($tokens, $index, [',', ';', ')', ']', '}']) - 1;
            }
        }
        return $kept;
    }
}
