<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use ReflectionMethod;
use Zend_Form;
use Zend_Form_Element;
use Zend_Form_Element_Multi;

/**
 * An element, and where in the form it is.
 *
 * @internal
 */
final class Control
{
    /** As render() gives it, without a final `[]`. */
    public readonly string $name;

    /**
     * @param string $key What the server looks for in the data. A name loses its hyphens and dots, and a key doesn't.
     * @param Group $context The data that the element's validators get beside its value.
     * @param non-empty-list<Zend_Form> $forms From the outermost to the one that holds the element.
     */
    public function __construct(
        public readonly Zend_Form_Element $element,
        public readonly string $key,
        public readonly Group $group,
        public readonly Group $context,
        public readonly array $forms,
        public readonly Translation $translation,
    ) {
        $this->name = $group->nameOf((string) $element->getName());
    }

    /** Whether ZF1 may give it the value of a namesake further out, as it does when nothing of its group is sent. */
    public function mayInherit(): bool
    {
        for ($outer = $this->group->parent; $outer !== null; $outer = $outer->parent) {
            $namesake = $outer->members[$this->key] ?? null;
            // The outermost form takes its own values out of the data before its sub forms get it.
            $isTaken = $outer->parent === null && $namesake instanceof self
                && count($namesake->forms) === 1 && count($this->forms) > 1;
            if ($namesake !== null && ! $isTaken) {
                return true;
            }
        }
        return false;
    }

    /** @return array<string|int, mixed> Labels by value. A group of options is an array of the same kind. */
    public function choices(): array
    {
        if (! $this->element instanceof Zend_Form_Element_Multi) {
            return [];
        }
        // ZF1's getter translates the labels for good, so a copy is asked. An application's may load them only once.
        $isOwn = (new ReflectionMethod($this->element, 'getMultiOptions'))->class !== Zend_Form_Element_Multi::class;
        return ($isOwn ? $this->element : clone $this->element)->getMultiOptions();
    }
}
