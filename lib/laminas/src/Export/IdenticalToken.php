<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element\Checkbox;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\Validator\Identical;

/**
 * Tells the token that names a field from the one that is the answer, such as an invitation code.
 *
 * @internal
 */
final class IdenticalToken
{
    public static function isPublic(Identical $rule, Place $place): bool
    {
        $token = $rule->getToken();
        if (in_array($token, [null, true, false, '', '0', '1', 0, 1], true)) {
            return true;
        }
        // "Accept the terms" compares with a value that is in the markup anyway.
        if ($place->element instanceof Checkbox && $token === $place->element->getCheckedValue()) {
            return true;
        }
        // Laminas takes a token that names no field as the answer itself, with or without "literal".
        return ! $rule->getLiteral() && self::namesField($token, $place->siblings);
    }

    private static function namesField(mixed $token, mixed $filter): bool
    {
        if (! $filter instanceof InputFilterInterface) {
            return false;
        }
        if (is_array($token) && count($token) === 1) {
            return $filter->has(key($token)) && self::namesField(current($token), $filter->get(key($token)));
        }
        return (is_string($token) || is_int($token)) && $filter->has($token);
    }
}
