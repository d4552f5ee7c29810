<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Laminas\Filter\FilterInterface;
use Laminas\Form\ElementInterface;
use Laminas\Form\Form;
use Laminas\InputFilter\InputFilterAwareInterface;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\InputFilter\InputInterface;
use Laminas\Stdlib\PriorityList;
use Laminas\Stdlib\PriorityQueue;
use Laminas\Validator\ValidatorInterface;
use Throwable;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Reflection\Snapshot;

/**
 * Tells Snapshot what a Laminas form is made of.
 *
 * @internal
 */
final class FormSnapshot
{
    private const PARTS = [
        ElementInterface::class,
        FilterInterface::class,
        InputFilterInterface::class,
        InputInterface::class,
        PriorityList::class,
        ValidatorInterface::class,
    ];

    /**
     * Runs `$work`, and then undoes what it did to the form and to its elements, inputs and rules.
     *
     * @template T
     * @param callable(Snapshot): T $work
     * @return T
     */
    public static function around(object $form, callable $work): mixed
    {
        return (new Snapshot(self::PARTS, [PriorityQueue::class], self::partsOf(...)))->around($form, $work);
    }

    /** Has the form build its input filter again, as a new form would. */
    public static function forgetFilter(Form $form): void
    {
        Property::write($form, 'filter', null);
        Property::write($form, 'hasAddedInputFilterDefaults', false);
    }

    private static function partsOf(object $other): mixed
    {
        try {
            return match (true) {
                $other instanceof PriorityQueue => $other->toArray(),
                $other instanceof Closure => self::filterBehind($other),
                // A form adds its elements' rules to a bound object's own filter.
                $other instanceof InputFilterAwareInterface => $other->getInputFilter(),
                default => null,
            };
        } catch (Throwable) {
            // An object that can't give a filter has none to be changed.
            return null;
        }
    }

    private static function filterBehind(Closure $link): ?FilterInterface
    {
        $filter = FilterWriter::asObject($link);
        return $filter instanceof FilterInterface ? $filter : null;
    }
}
