<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element\Collection;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use Laminas\Validator\ValidatorInterface;
use ReflectionMethod;
use Xnode\Core\LeftToServer;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\MethodSource;

/**
 * Reads an application's classes for signs that they choose their rules by the submitted data.
 * An export is made before there is any, so it would have the rules for one case only.
 *
 * @internal
 */
final class RulesFromData
{
    private const SPECIFICATION = 'getInputFilterSpecification';

    /** The other methods from which forms, elements and inputs get their rules. A validator's are its getters. */
    private const RULE_SOURCES = [
        'allowEmpty',
        'continueIfEmpty',
        'getFilterChain',
        'getInputFilter',
        'getInputSpecification',
        'getValidationGroup',
        'getValidator',
        'getValidatorChain',
        'getValidators',
        'getValueOptions',
        'isRequired',
    ];

    private const READS_REQUEST = '->(?:getRawValue|getRawValues|getPost|fromPost|getParsedBody)\('
        . '|\$_(?:POST|REQUEST|FILES)\b';

    private const READS_OWN_VALUE = '\$this->value\b(?!\()|\$this->(?:getValue|isChecked)\(\)';

    /** The usual ways in which an element's setValue() fits its rules to the value. */
    private const CHANGES_RULES = '/->(?:setValueOptions|setDisableInArrayValidator|setHaystack)\('
        . '|\$this->(?:valueOptions|validators?)\b/';

    /**
     * populateValues() gets a copy of the data, so it can relax a rule only by changing the form. It may do so if it
     * reaches the filter, calls a method that does more than read or set a value, writes a property or hands out $this.
     */
    private const CHANGES_FORM = '/->get(?:InputFilter|Validator)\w*\('
        . '|(?:->|parent::)(?!(?:get|has|is|to)(?:[A-Z]\w*)?\(|(?:setValue|populateValues|format|count)\()[\w$]+\('
        . '|' . DependentKeys::WRITES_PROPERTY . '|unset\(\$this|[(,=]\$this[,);]/';

    public function __construct(private readonly Policy $policy) {}

    /**
     * @param class-string $base
     * @throws LeftToServer If any of the object's rules may depend on the data, and it isn't known which.
     */
    public function refuse(object $object, string $base): void
    {
        $methods = match (true) {
            $object instanceof ValidatorInterface => preg_grep('/^get/', get_class_methods($base)),
            $object instanceof Fieldset => [...self::RULE_SOURCES, 'populateValues'],
            $object instanceof ElementInterface => [...self::RULE_SOURCES, 'setValue'],
            default => self::RULE_SOURCES,
        };
        foreach ($this->policy->untrustedOverrides($object, $base, $methods) as $method) {
            $isPopulating = $method->name === 'populateValues';
            $source = new MethodSource($object, $base, keepsClosures: $isPopulating);
            $body = $source->body($method);
            if ($isPopulating && ($body === null || self::holdsRows($object))) {
                $this->policy->refuseOverrides($object, $base, [$method->name]);
            }
            $code = $source->withCallees($body ?? [], $method);
            $signs = match ($method->name) {
                'populateValues' => self::CHANGES_FORM,
                'setValue' => self::CHANGES_RULES,
                default => self::signsOfData($object, $code),
            };
            if (preg_match($signs, $code, $sign) === 1) {
                throw new LeftToServer(self::reason($method, $sign[0]));
            }
        }
        if ($object instanceof Fieldset) {
            $this->fields($object);
        }
    }

    /**
     * The fields to which a form or fieldset gives rules that may depend on the data, each with the reason.
     *
     * @return array<string, string>
     * @throws LeftToServer If it isn't known which they are.
     */
    public function fields(Fieldset $fieldset): array
    {
        $base = ElementWriter::builtInClass($fieldset);
        $method = $this->policy->untrustedOverrides($fieldset, $base, [self::SPECIFICATION])[0] ?? null;
        if ($method === null) {
            return [];
        }
        $source = new MethodSource($fieldset, $base);
        $body = $source->body($method) ?? [];
        $code = $source->withCallees($body, $method);
        $signs = self::signsOfData($fieldset, $code);
        if (preg_match($signs, $code, $sign) !== 1) {
            return [];
        }
        $reason = self::reason($method, $sign[0]);
        $names = (new DependentKeys($source, $method, $signs))->find($body) ?? throw new LeftToServer($reason);
        return array_fill_keys($names, $reason);
    }

    /** A collection's rows, and so their rules, are made from the data that populateValues() passes on. */
    private static function holdsRows(object $element): bool
    {
        return $element instanceof Collection
            || ($element instanceof Fieldset && array_filter($element->getFieldsets(), self::holdsRows(...)) !== []);
    }

    /** The usual ways in which a method that makes rules looks at what was submitted. */
    private static function signsOfData(object $object, string $code): string
    {
        $signs = [self::READS_REQUEST];
        // Only a form has the data in a property. Any other class's $data is its own.
        if ($object instanceof Form) {
            $signs[] = '\$this->data\b(?!\()';
        }
        if (! $object instanceof Fieldset) {
            $signs[] = self::READS_OWN_VALUE;
        }
        // An enum's case, such as Status::open(), has a getValue() too.
        if (preg_match('/\$this->(?:get|getElements|getFieldsets|getBaseFieldset|elements)\b/', $code) === 1) {
            $signs[] = '::\w+(?:\(\))?->getValue\(\)(*SKIP)(*FAIL)|->(?:getValue|isChecked)\(\)';
        }
        return '/' . implode('|', $signs) . '/';
    }

    private static function reason(ReflectionMethod $method, string $sign): string
    {
        return "Its {$method->name}() has \"{$sign}\", so its rules may depend on the submitted data. "
            . 'If they don\'t, list the class in "trusted".';
    }
}
