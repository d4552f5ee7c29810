<?php

declare(strict_types=1);

namespace Xnode\Core;

use ReflectionFunction;
use Xnode\Core\Reflection\MethodSource;

/**
 * One field's validator or filter may lift the rules of another, while the form is being validated.
 *
 * @internal
 */
final class RuleCode
{
    private const RELAXES_A_FIELD = '/(?<!\$this)->(setRequired(?!\(true)|setAllowEmpty(?!\(false)|setFallbackValue'
        . '|setValidatorChain|(?:clear|remove)Validators?)\(/';

    private const FRAMEWORK = '/^(Laminas\\\\|Zend_)/';

    /**
     * @param list<mixed> $works What each rule runs: its callback, or its own method. All but callables are skipped.
     * @throws LeftToServer As Policy::doubt().
     */
    public static function doubt(array $works, Policy $policy): ?string
    {
        foreach (array_filter($works, static fn(mixed $work): bool => is_callable($work)) as $work) {
            $code = new ReflectionFunction($work(...));
            $owner = $code->getClosureThis();
            $isKnown = preg_match(self::FRAMEWORK, (string) $code->getClosureScopeClass()?->name) === 1
                || ($owner !== null && $policy->isTrusted($owner));
            if (! $isKnown && preg_match(self::RELAXES_A_FIELD, (string) MethodSource::lines($code), $sign) === 1) {
                return $policy->doubt("One of its rules calls {$sign[1]}(), which may relax another field. "
                    . 'If it doesn\'t, list the class that has that code in "trusted".');
            }
        }
        return null;
    }
}
