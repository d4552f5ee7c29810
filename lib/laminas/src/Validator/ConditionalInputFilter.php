<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use Laminas\InputFilter\FileInput;
use Laminas\InputFilter\Input;
use Laminas\InputFilter\InputFilter;

/**
 * An InputFilter in which RequiredIf also refuses a field that is blank or absent.
 *
 * Laminas shows an optional input's validators neither of those. A type of input could mend that, but a form merges
 * each input of its specification into a plain one, which keeps the validators and loses the type.
 */
class ConditionalInputFilter extends InputFilter
{
    /**
     * @param array<array-key> $inputs
     * @param array<mixed> $data
     */
    protected function validateInputs(array $inputs, mixed $data = [], mixed $context = null): bool
    {
        $isValid = parent::validateInputs($inputs, $data, $context);
        $context ??= array_merge($this->getRawValues(), $data);
        foreach ($inputs as $name) {
            $input = $this->inputs[$name];
            $refusal = $input instanceof Input && ! isset($this->invalidInputs[$name])
                ? self::refusal($input, array_key_exists($name, $data), $context)
                : null;
            if ($refusal !== null) {
                unset($this->validInputs[$name]);
                $this->invalidInputs[$name] = $refusal;
                $isValid = false;
            }
        }
        return $isValid;
    }

    /** A failed input that holds the message. The real one stays as it is, since it serves each row of a collection. */
    private static function refusal(Input $input, bool $wasSent, mixed $context): ?Input
    {
        foreach ($input->getValidatorChain()->getValidators() as ['instance' => $rule]) {
            if (! $rule instanceof RequiredIf) {
                continue;
            }
            // The filters of an upload move the file.
            $value = ! $wasSent ? null : ($input instanceof FileInput ? $input->getRawValue() : $input->getValue());
            $standIn = (new Input($input->getName()))->setContinueIfEmpty(true)->setValue($value);
            $standIn->getValidatorChain()->attach($rule);
            if (! $standIn->isValid($context)) {
                return $standIn;
            }
        }
        return null;
    }
}
