<?php

declare(strict_types=1);

namespace Xnode\Core\Reflection;

use PhpToken;

/**
 * Finds the way through a list of PHP tokens, bracket by bracket.
 *
 * @internal
 */
final class Tokens
{
    private const OPENING = ['(', '[', '{', '${', '#['];
    private const CLOSING = [')', ']', '}'];

    /** @param list<PhpToken> $tokens */
    public static function text(array $tokens): string
    {
        return implode('', array_column($tokens, 'text'));
    }

    /**
     * The index of the first of `$signs` from `$start` on, outside the brackets that open on the way.
     * It is the number of tokens if there is none.
     *
     * @param list<PhpToken> $tokens
     * @param list<string> $signs
     */
    public static function next(array $tokens, int $start, array $signs): int
    {
        $depth = 0;
        for ($index = $start; $index < count($tokens); $index++) {
            $token = $tokens[$index];
            if ($token->is(T_ENCAPSED_AND_WHITESPACE)) {
                continue;
            }
            if ($depth === 0 && $token->is($signs)) {
                break;
            }
            $depth += (int) $token->is(self::OPENING) - (int) $token->is(self::CLOSING);
        }
        return min($index, count($tokens));
    }

    /**
     * The index of the bracket that closes the one at `$opening`.
     *
     * @param list<PhpToken> $tokens
     */
    public static function closing(array $tokens, int $opening): int
    {
        return self::next($tokens, $opening + 1, self::CLOSING);
    }

    /**
     * The statements of a block, each without its semicolon. An `else` is a statement of its own.
     *
     * @param list<PhpToken> $tokens
     * @return list<list<PhpToken>>
     */
    public static function statements(array $tokens): array
    {
        $withBlock = [T_IF, T_ELSEIF, T_ELSE, T_FOR, T_FOREACH, T_WHILE, T_SWITCH, T_TRY, T_CATCH, T_FINALLY];
        $statements = [];
        for ($start = 0; $start < count($tokens); $start = $end + 1) {
            $end = self::next($tokens, $start, $tokens[$start]->is($withBlock) ? [';', '{'] : [';']);
            $hasBlock = ($tokens[$end] ?? null)?->text === '{';
            $end = $hasBlock ? self::closing($tokens, $end) : $end;
            $statements[] = array_slice($tokens, $start, $end - $start + (int) $hasBlock);
        }
        return array_values(array_filter($statements));
    }

    /**
     * The entries of an array literal, or null if the tokens are anything else.
     *
     * @param list<PhpToken> $tokens
     * @return list<list<PhpToken>>|null
     */
    public static function entries(array $tokens): ?array
    {
        $tokens = ($tokens[0] ?? null)?->is(T_ARRAY) ? array_slice($tokens, 1) : $tokens;
        if (! ($tokens[0] ?? null)?->is(['[', '(']) || self::closing($tokens, 0) !== count($tokens) - 1) {
            return null;
        }
        $tokens = array_slice($tokens, 1, -1);
        $entries = [];
        for ($start = 0; $start < count($tokens); $start = $end + 1) {
            $end = self::next($tokens, $start, [',']);
            $entries[] = array_slice($tokens, $start, $end - $start);
        }
        return $entries;
    }
}
