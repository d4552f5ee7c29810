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
     */
    public function __construct(
        public readonly string $name,
        public readonly ?ElementInterface $element,
        public readonly ?InputFilterInterface $siblings = null,
    ) {}

    public function child(string $key, ?InputFilterInterface $siblings = null): self
    {
        $hasElement = $this->element instanceof FieldsetInterface && $this->element->has($key);
        $name = $this->name === '' ? $key : "{$this->name}[{$key}]";
        return new self($name, $hasElement ? $this->element->get($key) : null, $siblings);
    }

    public function row(): self
    {
        $target = $this->element instanceof Collection ? $this->element->getTargetElement() : null;
        return new self("{$this->name}[*]", $target);
    }
}
