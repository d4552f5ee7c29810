<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element\Collection;
use Laminas\Form\ElementInterface;
use Laminas\Form\FieldsetInterface;
use Laminas\InputFilter\InputFilterInterface;

/**
 * Where in a form an input is.
 *
 * @internal
 */
final class Place
{
    /**
     * @param string $name The control's name, such as `lines[*][sku]`. It is empty for the form itself.
     * @param InputFilterInterface|null $siblings The filter that holds the input, whose data is its context.
     * @param self|null $parent The place that holds this one.
     */
    public function __construct(
        public readonly string $name,
        public readonly ?ElementInterface $element,
        public readonly ?InputFilterInterface $siblings = null,
        public readonly bool $isInRow = false,
        public readonly ?self $parent = null,
        private readonly string $key = '',
    ) {}

    /** The input or input filter that stands here. */
    public function input(): ?object
    {
        return $this->siblings?->has($this->key) ? $this->siblings->get($this->key) : null;
    }

    public function child(string $key, ?InputFilterInterface $siblings = null): self
    {
        $element = match (true) {
            $this->element instanceof Collection => $this->element->getTargetElement(),
            $this->element instanceof FieldsetInterface && $this->element->has($key) => $this->element->get($key),
            default => null,
        };
        return new self($this->nameOf($key), $element, $siblings, $this->isInRow, $this, $key);
    }

    public function row(): self
    {
        $target = $this->element instanceof Collection ? $this->element->getTargetElement() : null;
        return new self($this->nameOf('*'), $target, isInRow: true, parent: $this);
    }

    private function nameOf(string $key): string
    {
        return $this->name === '' ? $key : "{$this->name}[{$key}]";
    }
}
