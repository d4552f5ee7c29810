<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\InputFilter\ArrayInput;
use Laminas\InputFilter\FileInput;
use Laminas\InputFilter\Input;
use Laminas\InputFilter\InputInterface;
use Laminas\Validator\File\UploadFile;
use Laminas\Validator\IsArray;
use Laminas\Validator\NotEmpty;
use Laminas\Validator\ValidatorInterface;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Lineage;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;

/**
 * Writes the rules of one field.
 *
 * @internal
 */
final class InputWriter
{
    private const TYPES = [Input::class => null, ArrayInput::class => 'ArrayInput', FileInput::class => 'FileInput'];

    private const WORKING_METHODS = [
        'isValid',
        'setValue',
        'resetValue',
        'hasValue',
        'getValue',
        'getRawValue',
        'isEmptyFile',
        'injectNotEmptyValidator',
        'prepareRequiredValidationFailureMessage',
        'getMessages',
    ];

    private readonly FilterWriter $filters;
    private readonly ValidatorWriter $validators;

    public function __construct(
        private readonly Policy $policy,
        private readonly Report $report,
        private readonly ViewTranslation $view,
    ) {
        $this->filters = new FilterWriter($policy, $report);
        $this->validators = new ValidatorWriter($policy, $report);
    }

    /**
     * @return array<string, mixed>
     * @throws LeftToServer
     */
    public function write(InputInterface $input, Place $place): array
    {
        if (! $input instanceof Input) {
            throw new LeftToServer("It doesn't extend Laminas's Input.");
        }
        $class = Lineage::nearest($input, array_keys(self::TYPES));
        $fromData = (new RulesFromData($this->policy))->doubt($input, $class);
        $doubt = $this->policy->doubtOverrides($input, $class, self::WORKING_METHODS) ?? $fromData;
        // After a validation this may hold that validation's messages, as an array.
        $errorMessage = $input->getErrorMessage();

        $written = Plain::withoutNulls([
            'type' => self::TYPES[$class],
            'required' => (bool) $input->isRequired(),
            'allow_empty' => $input->allowEmpty() ? true : null,
            'continue_if_empty' => $input->continueIfEmpty() ? true : null,
            'break_on_failure' => $input->breakOnFailure() ? true : null,
            'error_message' => is_string($errorMessage) ? Plain::text($errorMessage) : null,
            'messages' => self::messages($input) ?: null,
        ]) + ($input->hasFallback() ? ['fallback_value' => Plain::data($input->getFallbackValue())] : [])
            + array_filter((new WholeFloats($this->report, $place))->follow(
                $this->filters->entries($input->getFilterChain(), $place),
                $this->validators($input, $place),
            ));
        $written = (new OwnFilters($this->policy, $this->report))->refuseBlanks($input, $written, $place);
        $written = (new FilterQuirks($this->policy, $this->report))->follow($written, $place);
        return $this->view->input($written) + $this->report->advise($place->name, $input, $doubt);
    }

    /** The NotEmpty that the input validates with, whether it has one or adds one. */
    public static function notEmpty(Input $input): ?ValidatorInterface
    {
        return self::find($input, NotEmpty::class) ?? self::addedAtValidation($input);
    }

    /** @return list<array<string, mixed>> */
    private function validators(Input $input, Place $place): array
    {
        $added = self::addedAtValidation($input);
        return [
            ...($added === null ? [] : $this->validators->link($added, true, $place)),
            ...$this->validators->chain($input->getValidatorChain(), $place),
        ];
    }

    /** Laminas makes this one through the chain's plugin manager, which gives it the application's translator. */
    private static function addedAtValidation(Input $input): ?ValidatorInterface
    {
        $chain = $input->getValidatorChain();
        if ($input instanceof FileInput) {
            $isFirst = ($chain->getValidators()[0]['instance'] ?? null) instanceof UploadFile;
            return $input->getAutoPrependUploadValidator() && ! $isFirst ? $chain->plugin('fileuploadfile') : null;
        }
        $needsNone = $input->allowEmpty()
            || $input->continueIfEmpty()
            || Property::read($input, 'notEmptyValidator')
            || self::find($input, NotEmpty::class) !== null;
        return $needsNone ? null : $chain->plugin(NotEmpty::class);
    }

    /**
     * The messages that the input writes itself.
     *
     * @return array<string, string>
     */
    private static function messages(Input $input): array
    {
        $chain = $input->getValidatorChain();
        $messages = [];
        if ($input->isRequired()) {
            $notEmpty = self::find($input, NotEmpty::class) ?? $chain->plugin(NotEmpty::class);
            $messages['isEmpty'] = Messages::unfilled($notEmpty, NotEmpty::IS_EMPTY);
        }
        if ($input instanceof ArrayInput && class_exists(IsArray::class)) {
            $isArray = self::find($input, IsArray::class) ?? $chain->plugin(IsArray::class);
            $messages['notArray'] = Messages::unfilled($isArray, IsArray::NOT_ARRAY);
        }
        return $messages;
    }

    /** @param class-string $class */
    private static function find(Input $input, string $class): ?ValidatorInterface
    {
        foreach ($input->getValidatorChain()->getValidators() as ['instance' => $validator]) {
            if ($validator instanceof $class) {
                return $validator;
            }
        }
        return null;
    }
}
