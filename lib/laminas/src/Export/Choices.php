<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element\Collection;
use Laminas\Form\Element\MultiCheckbox;
use Laminas\Form\Element\Select;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Throwable;
use Xnode\Core\Reflection\Snapshot;

/**
 * An element may fetch its choices when it is first asked, from a source that can be read only once, such as a PDO
 * statement or a generator. Putting that element back as it was would leave it empty for good.
 *
 * @internal
 */
final class Choices
{
    /** Has each element fetch its choices, and lets those keep them that couldn't fetch them again. */
    public static function load(ElementInterface $element, Snapshot $snapshot, int $depth = 0): void
    {
        if (($element instanceof Select || $element instanceof MultiCheckbox) && self::loadsOnlyOnce($element)) {
            $snapshot->keep($element);
        }
        if ($element instanceof Fieldset && $depth < SampleRows::MAX_DEPTH) {
            $target = $element instanceof Collection ? $element->getTargetElement() : null;
            foreach (array_filter([$target, ...array_values($element->getIterator()->toArray())]) as $child) {
                self::load($child, $snapshot, $depth + 1);
            }
        }
    }

    private static function loadsOnlyOnce(Select|MultiCheckbox $element): bool
    {
        $choices = null;
        try {
            $unasked = clone $element;
            $state = get_mangled_object_vars($element);
            $choices = $element->getValueOptions();
            $hasLoaded = get_mangled_object_vars($element) !== $state;
            return $hasLoaded && count($unasked->getValueOptions()) < count($choices);
        } catch (Throwable) {
            // A generator throws the second time. An element that throws at once will again, when asked for its rules.
            return $choices !== null;
        }
    }
}
