<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use ReflectionMethod;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Lineage;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;
use Zend_Form;
use Zend_Form_Element;
use Zend_Form_Element_Checkbox;
use Zend_Form_Element_File;
use Zend_Form_Element_Multi;

/**
 * Writes the rules of one element.
 *
 * @internal
 */
final class InputWriter
{
    private const FOR_THE_SERVER = [
        'Zend_Form_Element_Captcha' => 'Only the server knows the answer.',
        'Zend_Form_Element_Hash' => 'Only the server knows the token.',
    ];

    /** Their isValid() takes anything, in the versions where they have one. */
    private const NEVER_INVALID = ['Zend_Form_Element_Button', 'Zend_Form_Element_Note'];

    /** These make the value that the rules get, as a filter does. */
    private const VALUE_METHODS = ['setValue', 'getValue', '_filterValue'];

    private const RULE_METHODS = [
        'isValid',
        'isRequired',
        'getAllowEmpty',
        'getFilters',
        'getMultiOptions',
        'getValidator',
        'getValidators',
        'registerInArrayValidator',
    ];

    private readonly ValidatorWriter $validators;
    private readonly FilterWriter $filters;
    private readonly FileInputWriter $files;

    public function __construct(private readonly Policy $policy, private readonly Report $report)
    {
        $this->validators = new ValidatorWriter($policy, $report);
        $this->filters = new FilterWriter($policy, $report);
        $this->files = new FileInputWriter($policy, $this->validators);
    }

    /**
     * @return array<string, mixed>|null Null for an element that has neither rules nor a place among the values.
     * @throws LeftToServer
     */
    public function write(Control $control): ?array
    {
        $element = $control->element;
        $class = ElementWriter::builtInClass($element);
        if (isset(self::FOR_THE_SERVER[$class])) {
            throw new LeftToServer(self::FOR_THE_SERVER[$class]);
        }
        $isChecked = ! in_array((new ReflectionMethod($element, 'isValid'))->class, self::NEVER_INVALID, true);
        if (! $isChecked) {
            return $element->getIgnore() || $class === 'Zend_Form_Element_Note' ? null : ['type' => 'Zf1Input'];
        }
        if ($control->key !== $element->getName() && ! $element instanceof Zend_Form_Element_File) {
            throw new LeftToServer("The form knows it as \"{$control->key}\", so the server never gets its value.");
        }
        if ($element->getAttrib('disabled') && array_filter($control->forms, self::validatesItself(...)) !== []) {
            throw new LeftToServer("It is disabled, and its form's isValid() may give it the value that isn't sent.");
        }
        $this->policy->refuseOverrides($element, $class, self::VALUE_METHODS);
        $this->policy->refuseReplacement($element, $class);
        $doubt = $this->policy->doubtOverrides($element, $class, self::RULE_METHODS);
        $input = $element instanceof Zend_Form_Element_File
            ? $this->files->write($control)
            : $this->valueInput($control);
        if ($element->getIgnore()) {
            $input['options']['ignore'] = true;
        }
        $isIdle = $element->getIgnore() && $input['validators'] === [] && $doubt === null;
        $input = array_filter($input, static fn(mixed $part): bool => $part !== []);
        return $isIdle ? null : $this->report->advise($control->name, $element, $doubt) + $input;
    }

    private static function validatesItself(Zend_Form $form): bool
    {
        return Lineage::overrides($form, Zend_Form::class, ['isValid']) !== [];
    }

    private function valueInput(Control $control): array
    {
        // Asking an element for its rules loads them, and in zf1-future that can change which of them break the chain.
        $element = clone $control->element;
        [$filters, $unknownFilters] = $this->filters->write($element->getFilters(), $control);
        $links = $this->chain($element, $control);
        $validators = array_merge(...array_map(
            fn(array $link): array => $this->validators->write($link[0], $link[1], $control),
            $links,
        ));
        $isRequired = $element->isRequired() && $element->getValidator('NotEmpty') !== false;
        $isCheckbox = $element instanceof Zend_Form_Element_Checkbox;
        return [
            'type' => 'Zf1Input',
            // These two only describe the field. A box that isn't sent still has a value.
            'required' => $isRequired && ! ($isCheckbox && $element->getUncheckedValue() !== ''),
            'allow_empty' => ! $isRequired,
            'options' => Plain::data(array_filter([
                'checksBlank' => $element->isRequired() || ! $element->getAllowEmpty(),
                'isArray' => (bool) $element->isArray(),
                'mayInherit' => $control->mayInherit(),
                'checkbox' => $isCheckbox ? [$element->getCheckedValue(), $element->getUncheckedValue()] : null,
            ]) + self::errorMessages($element, $control->translation)),
            'filters' => $filters,
            'validators' => [...$unknownFilters, ...$validators],
        ];
    }

    /**
     * The chain with the validators that isValid() would add. The element's loader may give an application's own.
     *
     * @return list<array{object, bool}> Each validator, and whether it breaks the chain.
     */
    private function chain(Zend_Form_Element $element, Control $control): array
    {
        $element->getValidators();
        $checksChoice = $element instanceof Zend_Form_Element_Multi && $element->registerInArrayValidator();
        if ($checksChoice && ! $element->getValidator('InArray')) {
            $values = [];
            foreach ($control->choices() as $value => $label) {
                array_push($values, ...(is_array($label) ? array_keys($label) : [$value]));
            }
            $element->addValidator('InArray', true, [$values]);
        }
        $addsNotEmpty = $element->isRequired() && $element->autoInsertNotEmptyValidator()
            && ! $element->getValidator('NotEmpty');
        if ($addsNotEmpty) {
            $element->addValidator('NotEmpty', true);
        }
        $links = [];
        foreach ($element->getValidators() as $key => $validator) {
            // zf1-future keeps the flag on the element, and the other forks on the validator.
            $links[] = [$validator, (bool) (property_exists(Zend_Form_Element::class, '_validatorBreakChainOnFailures')
                ? Property::read($element, '_validatorBreakChainOnFailures')[$key] ?? false
                : $validator->zfBreakChainOnFailure ?? false)];
        }
        return $addsNotEmpty ? [array_pop($links), ...$links] : $links;
    }

    private static function errorMessages(Zend_Form_Element $element, Translation $translation): array
    {
        // addError() puts its text among these, and that text is about one submission.
        $messages = Property::read($element, '_isErrorForced') ? [] : $element->getErrorMessages();
        return $messages === [] ? [] : array_filter([
            'errorMessages' => array_values(array_map($translation->text(...), $messages)),
            'separator' => Plain::text((string) $element->getErrorMessageSeparator()),
            'joinsValues' => (bool) $element->getConcatJustValuesInErrorMessage(),
        ]);
    }
}
