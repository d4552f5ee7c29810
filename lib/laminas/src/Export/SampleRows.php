<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element\Collection;
use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use Laminas\InputFilter\InputFilter;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\InputFilter\InputInterface;

/**
 * Gives each collection one row, so that the input filter shows which rules a submitted row would get.
 * Unless a collection has a CollectionInputFilter, Laminas makes rules only for the rows that it holds at that moment.
 *
 * @internal
 */
final class SampleRows
{
    public const KEY = '__sample_row__';

    /** A fieldset may hold a collection of its own kind, which has no end. */
    public const MAX_DEPTH = 12;

    public static function add(Fieldset $fieldset, int $depth = 0): void
    {
        if ($fieldset instanceof Collection) {
            foreach (array_keys($fieldset->getElements() + $fieldset->getFieldsets()) as $key) {
                $fieldset->remove((string) $key);
            }
            $target = $fieldset->getTargetElement();
            if ($target !== null && $depth < self::MAX_DEPTH) {
                $fieldset->add(clone $target, ['name' => self::KEY]);
            }
        }
        foreach ($fieldset->getFieldsets() as $child) {
            if ($child instanceof Fieldset) {
                self::add($child, $depth + 1);
            }
        }
    }

    /** The rules that a collection's sample row would get, were the form's filter finished only now. */
    public static function inputAnew(Place $collection): InputInterface|InputFilterInterface|null
    {
        $root = $collection;
        while ($root->parent !== null) {
            $root = $root->parent;
        }
        $filter = new InputFilter();
        if ($root->element instanceof Form && $root->element->useInputFilterDefaults()) {
            $root->element->attachInputFilterDefaults($filter, $collection->element);
        }
        return $filter->has(self::KEY) ? $filter->get(self::KEY) : null;
    }
}
