<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\InputFilter\BaseInputFilter;
use Xnode\Core\Reflection\Property;

/**
 * The part of a validation group that applies to one input filter.
 *
 * @internal
 */
final class ValidationGroup
{
    /**
     * @param array<mixed> $names As given to setValidationGroup(). Empty for all.
     * @param bool $isReset A form clears the groups that were set on its filters, except inside a collection's.
     * @param bool $isOnlyChild Whether the group around this one names nothing else.
     */
    public function __construct(
        public readonly array $names = [],
        private readonly bool $isReset = false,
        public readonly bool $isOnlyChild = false,
    ) {}

    /**
     * The inputs that are validated, in their order, each with the group for what is inside it.
     *
     * @return array<string|int, self>
     */
    public function select(BaseInputFilter $filter): array
    {
        $selected = [];
        foreach ($this->names as $key => $value) {
            if ($filter->has($key)) {
                $selected[$key] = new self(is_array($value) ? $value : [], $this->isReset, count($this->names) === 1);
            } elseif ((is_string($value) || is_int($value)) && $filter->has($value)) {
                $selected[$value] = new self([], $this->isReset);
            }
        }
        if ($this->names !== []) {
            return $selected;
        }
        $own = $this->isReset ? null : Property::read($filter, 'validationGroup');
        return array_fill_keys($own ?? array_keys($filter->getInputs()), $this);
    }

    /** Whether a CollectionInputFilter has a group of its own, which names inputs row by row. */
    public function isByRow(BaseInputFilter $collection): bool
    {
        return ! $this->isReset && Property::read($collection, 'validationGroup') !== null;
    }

    public function forRows(): self
    {
        return new self($this->names);
    }
}
