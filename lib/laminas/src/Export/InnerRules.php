<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Filter;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\InputInterface;
use Laminas\Validator;
use Throwable;
use Xnode\Laminas\Validator\When;

/**
 * The validators and filters inside an input or an input filter, however they are nested.
 *
 * @internal
 */
final class InnerRules
{
    /** @return list<object> `$part` and all that it holds, each once. */
    public static function of(object $part): array
    {
        $found = [];
        for ($queue = [$part]; $queue !== [];) {
            $next = array_pop($queue);
            if (! isset($found[spl_object_id($next)])) {
                $found[spl_object_id($next)] = $next;
                array_push($queue, ...array_values(array_filter(self::heldBy($next))));
            }
        }
        return array_values($found);
    }

    /** @return list<mixed> What the rules in `$part` run, for RuleCode. */
    public static function works(object $part): array
    {
        return array_map(static fn(object $rule): mixed => match (true) {
            $rule instanceof Validator\Callback, $rule instanceof Filter\Callback => $rule->getCallback(),
            $rule instanceof Validator\ValidatorInterface => [$rule, 'isValid'],
            $rule instanceof Filter\FilterInterface => [$rule, 'filter'],
            default => $rule,
        }, self::of($part));
    }

    /** @return array<object|null> */
    private static function heldBy(object $part): array
    {
        try {
            return match (true) {
                $part instanceof CollectionInputFilter => [$part->getInputFilter()],
                $part instanceof BaseInputFilter => $part->getInputs(),
                $part instanceof InputInterface => [$part->getFilterChain(), $part->getValidatorChain()],
                $part instanceof Filter\FilterChain => FilterWriter::links($part),
                $part instanceof Validator\ValidatorChain => array_column($part->getValidators(), 'instance'),
                $part instanceof Validator\Explode => [$part->getValidator()],
                $part instanceof When => [$part->chain()],
                default => [],
            };
        } catch (Throwable) {
            // Its writer leaves such a part to the server, and the other fields keep their rules.
            return [];
        }
    }
}
