<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use PhpToken;
use ReflectionMethod;
use Xnode\Core\Reflection\MethodSource;
use Xnode\Core\Reflection\Tokens;

/**
 * Follows the submitted data through a getInputFilterSpecification(), to the keys of the array that it returns.
 * It knows assignments, `if` blocks and array literals. Where the data meets anything else, it gives up.
 *
 * @internal
 */
final class DependentKeys
{
    /** The pattern of an assignment to a property, or to an item in one. */
    public const WRITES_PROPERTY = '->\w+(?:\[[^;]*?\])*(?:[-+.|]|\?\?)?=(?![=>])';

    /** A call that may change an element or a rule which another field has too, or a write to a property. */
    private const SIDE_EFFECT = '/->(?:set|add|remove|attach|prepend|merge|replace)\w*\('
        . '|' . self::WRITES_PROPERTY . '/';

    /** @var list<string> */
    private array $keys = [];

    /** @var list<string> The local variables whose values depend on the data. */
    private array $variables = [];

    /** The variable in which the method builds its result. */
    private ?string $result = null;

    /** @param string $signs The pattern of code that reads the data. */
    public function __construct(
        private readonly MethodSource $source,
        private readonly ReflectionMethod $method,
        private readonly string $signs,
    ) {}

    /**
     * @param list<PhpToken> $body
     * @return list<string>|null Null if any key may depend on the data.
     */
    public function find(array $body): ?array
    {
        $statements = Tokens::statements($body);
        if (preg_match('/^return(\$\w+)$/D', Tokens::text(end($statements) ?: []), $match) === 1) {
            $this->result = $match[1];
        }
        // A reference lets one variable change another.
        $hasReference = preg_match('/(?<!&)&\$/', Tokens::text($body)) === 1;
        return ! $hasReference && $this->followBlock($body, false) ? $this->keys : null;
    }

    /**
     * @param list<PhpToken> $block
     * @param bool $isConditional Whether the data decides if the block runs.
     */
    private function followBlock(array $block, bool $isConditional): bool
    {
        $isBranchConditional = false;
        foreach (Tokens::statements($block) as $statement) {
            $opening = Tokens::next($statement, 0, ['{']);
            if (! $statement[0]->is([T_IF, T_ELSEIF, T_ELSE])) {
                $isFollowed = $this->followStatement($statement, $isConditional);
            } else {
                $condition = array_slice($statement, 0, $opening);
                $isBranchConditional = ($statement[0]->is(T_IF) ? $isConditional : $isBranchConditional)
                    || $this->hasData($condition);
                if ($isBranchConditional && ! $this->followEffects($condition)) {
                    return false;
                }
                $isFollowed = $opening < count($statement)
                    ? $this->followBlock(array_slice($statement, $opening + 1, -1), $isBranchConditional)
                    : ! $isBranchConditional;
            }
            if (! $isFollowed) {
                return false;
            }
        }
        return true;
    }

    /** @param list<PhpToken> $statement */
    private function followStatement(array $statement, bool $isConditional): bool
    {
        $code = Tokens::text($statement);
        if (! $isConditional && ($code === "return{$this->result}" || ! $this->hasData($statement))) {
            return true;
        }
        if (! $this->followEffects($statement)) {
            return false;
        }
        if ($statement[0]->is(T_RETURN)) {
            return ! $isConditional && $this->followArray(array_slice($statement, 1), false);
        }
        if ($statement[0]->is(T_UNSET)) {
            $targets = Tokens::entries(array_slice($statement, 1)) ?? [];
            return ! in_array(false, array_map($this->followTarget(...), $targets), true);
        }
        $operator = Tokens::next($statement, 0, ['=', '+=', '.=', '??=']);
        if ($operator === count($statement)) {
            return false;
        }
        $target = array_slice($statement, 0, $operator);
        if (Tokens::text($target) !== $this->result) {
            return $this->followTarget($target);
        }
        // An assignment under a condition would also drop the keys that were there.
        return (! $isConditional || $statement[$operator]->is('+='))
            && $this->followArray(array_slice($statement, $operator + 1), $isConditional);
    }

    /**
     * Notes the variables that are assigned along the way, as in `if ($kind = …)`.
     *
     * @param list<PhpToken> $tokens Code that depends on the data.
     * @return bool False if it may change more than those.
     */
    private function followEffects(array $tokens): bool
    {
        preg_match_all('/(\$\w+)=(?![=>])/', Tokens::text($tokens), $assigned);
        array_push($this->variables, ...array_diff($assigned[1], [$this->result]));
        return preg_match(self::SIDE_EFFECT, $this->source->withCallees($tokens, $this->method)) !== 1;
    }

    /** @param list<PhpToken> $target What is written to: `$spec['vat']['required']`, or another variable. */
    private function followTarget(array $target): bool
    {
        if (preg_match('/^(?!\$this\b)(\$\w+)(?:\[.*\])?$/sD', Tokens::text($target), $match) !== 1) {
            return false;
        }
        if ($match[1] === $this->result) {
            return $this->addKey(array_slice($target, 2), ']');
        }
        $this->variables[] = $match[1];
        return true;
    }

    /** @param list<PhpToken> $literal */
    private function followArray(array $literal, bool $isConditional): bool
    {
        $entries = Tokens::entries($literal);
        foreach ($entries ?? [] as $entry) {
            if (($isConditional || $this->hasData($entry)) && ! $this->addKey($entry, '=>')) {
                return false;
            }
        }
        return $entries !== null;
    }

    /** @param list<PhpToken> $tokens They must start with a plain quoted key, and then `$sign`. */
    private function addKey(array $tokens, string $sign): bool
    {
        $isKey = count($tokens) > 1 && $tokens[0]->is(T_CONSTANT_ENCAPSED_STRING) && $tokens[1]->is($sign);
        if (! $isKey || str_contains($tokens[0]->text, '\\')) {
            return false;
        }
        $this->keys[] = substr($tokens[0]->text, 1, -1);
        return true;
    }

    /** @param list<PhpToken> $tokens */
    private function hasData(array $tokens): bool
    {
        // Once the result depends on the data, so does whatever is copied from it.
        $variables = $this->keys === [] ? $this->variables : [...$this->variables, $this->result];
        $read = array_column(array_slice($tokens, (int) $this->startsWithResult($tokens)), 'text');
        return array_intersect($read, $variables) !== []
            || preg_match($this->signs, $this->source->withCallees($tokens, $this->method)) === 1;
    }

    /** @param list<PhpToken> $tokens */
    private function startsWithResult(array $tokens): bool
    {
        return ($tokens[0] ?? null)?->text === $this->result;
    }
}
