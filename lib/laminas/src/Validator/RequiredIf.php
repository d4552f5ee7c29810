<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use Laminas\Validator\AbstractValidator;

/**
 * Requires a field while another has some value. Give its input `'required' => false`, in a ConditionalInputFilter.
 *
 *     ['name' => RequiredIf::class, 'options' => ['field' => 'kind', 'is' => 'company']]
 */
final class RequiredIf extends AbstractValidator
{
    public const IS_EMPTY = 'isEmpty';

    /** @var array<string, string> */
    protected array $messageTemplates = [self::IS_EMPTY => 'Fill in this field.'];

    /** @internal */
    public readonly Condition $condition;

    /** @param array{field: string, is?: mixed, isNot?: mixed, message?: string} $options */
    public function __construct(array $options = [])
    {
        $given = new Options('RequiredIf', $options, [...Condition::OPTIONS, ...Options::FOR_MESSAGES]);
        $this->condition = new Condition($given);
        parent::__construct($given->forMessages());
    }

    public function isValid(mixed $value, mixed $context = null): bool
    {
        $this->setValue(null);
        if (OtherField::isFilled($value) || ! $this->condition->holdsIn($context)) {
            return true;
        }
        $this->error(self::IS_EMPTY);
        return false;
    }
}
