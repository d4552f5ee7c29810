<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

/**
 * Whether another field has some value.
 *
 * @internal
 */
final class Condition
{
    public const OPTIONS = ['field', 'is', 'isNot'];

    public readonly OtherField $field;

    /** The option that gave the values, or null if any value will do. */
    private readonly ?string $test;

    /** @var list<string> */
    private readonly array $values;

    public function __construct(Options $options)
    {
        $this->field = new OtherField($options);
        [$is, $isNot] = [$options->get('is'), $options->get('isNot')];
        if ($is !== null && $isNot !== null) {
            $options->refuse('isNot', 'left out when "is" is given');
        }
        $this->test = $is !== null ? 'is' : ($isNot !== null ? 'isNot' : null);
        $given = $is ?? $isNot ?? [];
        $values = is_array($given) ? array_values($given) : [$given];
        if ($this->test !== null && ($values === [] || array_filter($values, is_scalar(...)) !== $values)) {
            $options->refuse($this->test, 'a value or a list of values');
        }
        // An unticked checkbox sends 0, or nothing.
        $values = in_array(false, $values, true) ? [...$values, '0'] : $values;
        $this->values = array_map(static fn(mixed $value): string => trim((string) $value), $values);
    }

    public function holdsIn(mixed $context): bool
    {
        $texts = OtherField::textsOf($this->field->valueIn($context));
        if ($this->test === null) {
            return $texts !== [];
        }
        $isAmong = array_intersect($texts ?: [''], $this->values) !== [];
        return $isAmong === ($this->test === 'is');
    }

    /** @return array<string, mixed> */
    public function pageOptions(): array
    {
        return ['field' => $this->field->name] + ($this->test === null ? [] : [$this->test => $this->values]);
    }
}
