<?php

declare(strict_types=1);

namespace Xnode\Core\Reflection;

use PhpToken;
use ReflectionClass;
use ReflectionFunctionAbstract;
use ReflectionMethod;

/**
 * Reads the code of an application's methods, without comments and white space.
 *
 * @internal
 */
final class MethodSource
{
    /** What stands for the code of a method that can't be read. */
    public const UNREADABLE = 'code that cannot be read';

    /** What comes before a function that is handed to a rule, which will call it later. */
    public const HANDED_OVER = '(?:=>|Callback\(|callback:)';

    /** @param class-string $base The framework's class behind the object, whose methods are never read. */
    public function __construct(private readonly object $object, private readonly string $base) {}

    /** The lines that something is declared on, or null if its file can't be read. */
    public static function lines(ReflectionClass|ReflectionFunctionAbstract $code): ?string
    {
        $file = (string) $code->getFileName();
        // Under open_basedir, a look outside it raises a warning.
        $lines = @is_file($file) && is_readable($file) ? @file($file) : false;
        $length = $code->getEndLine() - $code->getStartLine() + 1;
        return $lines ? implode('', array_slice($lines, $code->getStartLine() - 1, $length)) : null;
    }

    /** @return list<PhpToken>|null What stands between a method's braces, or null if it can't be read. */
    public function body(ReflectionMethod $method): ?array
    {
        $tokens = class_exists(PhpToken::class) ? PhpToken::tokenize('<?php ' . self::lines($method)) : [];
        $tokens = array_values(array_filter($tokens, static fn(PhpToken $token): bool => ! $token->isIgnorable()));
        $texts = array_column($tokens, 'text');
        // The lines may hold other code too, and a trait's method may have been given another name.
        $declarations = array_keys($texts, 'function', true);
        $named = array_filter($declarations, static fn(int $at): bool => ($texts[$at + 1] ?? '') === $method->name);
        $from = array_values($named)[0] ?? $declarations[0] ?? count($texts);
        $start = array_search('{', array_slice($texts, $from, null, true), true);
        return $start === false
            ? null
            : self::withoutCallbacks(array_slice($tokens, $start + 1, Tokens::closing($tokens, $start) - $start - 1));
    }

    /**
     * A piece of a method's code, followed by the code of the object's own methods that it calls.
     *
     * @param list<PhpToken>|null $tokens
     */
    public function withCallees(?array $tokens, ReflectionMethod $method): string
    {
        $sources = [];
        $queue = [[$tokens, $method]];
        $seen = [];
        while ([$tokens, $caller] = array_pop($queue)) {
            $sources[] = $code = $tokens === null ? self::UNREADABLE : Tokens::text($tokens);
            preg_match_all('/(\$this->|parent::|self::|::)(\w+)\(/', $code, $calls, PREG_SET_ORDER);
            foreach ($calls as [, $receiver, $name]) {
                $owners = ['parent::' => get_parent_class($caller->class), 'self::' => $caller->class];
                $owner = $owners[$receiver] ?? $this->object;
                $name = $receiver === '$this->' && ! method_exists($owner, $name) ? '__call' : $name;
                $callee = $owner && method_exists($owner, $name) ? new ReflectionMethod($owner, $name) : null;
                if ($callee && ! is_a($this->base, $callee->class, true) && ! isset($seen[$callee->class][$name])) {
                    $seen[$callee->class][$name] = true;
                    $queue[] = [$this->body($callee), $callee];
                }
            }
        }
        return implode("\n", $sources);
    }

    /**
     * A closure that is handed to a rule decides nothing about the other rules. Any other may be called at once.
     *
     * @param list<PhpToken> $tokens
     * @return list<PhpToken>
     */
    private static function withoutCallbacks(array $tokens): array
    {
        $kept = [];
        for ($index = 0; $index < count($tokens); $index++) {
            $kept[] = $tokens[$index];
            $isClosure = $tokens[$index]->is([T_FN, T_FUNCTION]);
            if ($isClosure && self::isHandedOver(Tokens::text(array_slice($kept, -4, -1)), $tokens)) {
                $index = Tokens::next($tokens, $index, [',', ';', ')', ']', '}']) - 1;
            }
        }
        return $kept;
    }

    /** @param list<PhpToken> $body It may also put the closure in a variable, and do nothing but hand that over. */
    private static function isHandedOver(string $before, array $body): bool
    {
        if (preg_match('/(\$\w+)=(?:static)?$/D', $before, $match) !== 1) {
            return preg_match('/' . self::HANDED_OVER . '(?:static)?$/D', $before) === 1;
        }
        $name = preg_quote($match[1]);
        $otherUses = '/' . self::HANDED_OVER . $name . '[,)\]](*SKIP)(*FAIL)|' . $name . '\b(?!=)/';
        return preg_match($otherUses, Tokens::text($body)) === 0;
    }
}
