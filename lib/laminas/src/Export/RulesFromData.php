<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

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
    /** The methods from which forms, elements and inputs get their rules. A validator's are its getters. */
    private const RULE_SOURCES = [
        'allowEmpty',
        'attachInputFilterDefaults',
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

    /** An enum's case, such as Status::open(), has a getValue() too. */
    private const READS_A_VALUE = '::\w+(?:\(\))?->getValue\(\)(*SKIP)(*FAIL)|->(?i:getValue|isChecked)\(\)';

    private const READS_OWN_VALUE = '\$this->value\b(?!\()|\$this->(?:getValue|isChecked)\(\)';

    /** The usual ways in which an element's setValue() fits its rules to the value. */
    private const CHANGES_RULES = '->(?:setValueOptions|setDisableInArrayValidator|setHaystack)\('
        . '|->(?:setOptions|removeAttribute)\(|\$this->(?:valueOptions|validators?)\b';

    /**
     * populateValues() gets a copy of the data, so it can relax a rule only by changing the form. It may do so if it
     * reaches the filter, calls a method that does more than read or set a value, or writes a property.
     */
    private const CHANGES_FORM = '->get(?:InputFilter|Validator)\w*\('
        . '|(?:->|parent::)(?!(?:get|has|is|to)(?:[A-Z]\w*)?\(|(?:setValue|populateValues|format|count)\()[\w$]+\('
        . '|' . DependentKeys::WRITES_PROPERTY . '|unset\(\$this';

    /** Code that may get at the data out of sight: it can't be read, computes what it calls, or passes elements on. */
    private const UNCLEAR = MethodSource::UNREADABLE . '|\]\(|\$this->\w+\)\(|call_user_func|\$GLOBALS|filter_input'
        . '|' . MethodSource::HANDED_OVER . '(?:\[|array\()\$this,(*SKIP)(*FAIL)|(?<!return)\$this(?!->\w|(?!as\$)\w)'
        . '|(?<=[(,])\$this->get\([^()]*\)(?=[,)])'
        . '|' . self::READS_A_VALUE;

    public function __construct(private readonly Policy $policy) {}

    /**
     * Why any of the object's rules may depend on the data, or null if none does or fields() knows which.
     *
     * @param class-string $base
     * @throws LeftToServer If the object stands for one field or rule, and so it is known which depends on the data.
     */
    public function doubt(object $object, string $base): ?string
    {
        $methods = match (true) {
            $object instanceof ValidatorInterface => preg_grep('/^get/', get_class_methods($base)),
            $object instanceof Fieldset => [...self::RULE_SOURCES, 'populateValues'],
            $object instanceof ElementInterface => [...self::RULE_SOURCES, 'setValue'],
            default => self::RULE_SOURCES,
        };
        $source = new MethodSource($object, $base);
        $doubt = null;
        foreach ($this->policy->untrustedOverrides($object, $base, $methods) as $method) {
            $code = $source->withCallees($source->body($method), $method);
            $reason = self::reason($method, $code, match ($method->name) {
                'populateValues' => self::CHANGES_FORM,
                'setValue' => self::CHANGES_RULES,
                default => self::signsOfData($object, $code),
            });
            if ($reason !== null && ! $object instanceof Fieldset) {
                throw new LeftToServer($reason);
            }
            $doubt ??= $reason ?? self::reason($method, $code, self::UNCLEAR);
        }
        $fields = $object instanceof Fieldset ? $this->fields($object, orMayDepend: true) : [];
        return $this->policy->doubt($doubt ?? $fields[''] ?? $this->doubtSetUp($object, $base));
    }

    /**
     * A page is built for a GET, so code that looks at the request as it sets up may give a POST other rules.
     *
     * @param class-string $base
     * @param list<string> $methods
     */
    public function doubtSetUp(object $object, string $base, array $methods = ['__construct', 'init']): ?string
    {
        $source = new MethodSource($object, $base);
        $reason = null;
        foreach ($this->policy->untrustedOverrides($object, $base, $methods) as $method) {
            $code = $source->withCallees($source->body($method), $method);
            $reason ??= self::reason($method, $code, self::READS_REQUEST);
        }
        return $this->policy->doubt($reason);
    }

    /**
     * The fields whose rules in getInputFilterSpecification() depend on the data, each with the reason.
     *
     * @param bool $orMayDepend Whether to add those whose rules come from unclear code.
     * @return array<string, string> The only key is '' if it isn't known which they are.
     */
    public function fields(Fieldset $fieldset, bool $orMayDepend): array
    {
        $base = ElementWriter::builtInClass($fieldset);
        $method = $this->policy->untrustedOverrides($fieldset, $base, ['getInputFilterSpecification'])[0] ?? null;
        if ($method === null) {
            return [];
        }
        $source = new MethodSource($fieldset, $base);
        $body = $source->body($method);
        $code = $source->withCallees($body, $method);
        $signs = self::signsOfData($fieldset, $code) . ($orMayDepend ? '|' . self::UNCLEAR : '');
        $reason = self::reason($method, $code, $signs);
        $names = $reason && $body ? (new DependentKeys($source, $method, "/{$signs}/"))->find($body) : null;
        return $reason === null ? [] : array_fill_keys($names ?? [''], $reason);
    }

    /** The usual ways in which a method that makes rules looks at what was submitted. */
    private static function signsOfData(object $object, string $code): string
    {
        $reachesElements = preg_match('/\$this->(?:get|getElements|getFieldsets|getBaseFieldset|elements)\b/', $code);
        return implode('|', array_filter([
            self::READS_REQUEST,
            // Only a form has the data in a property. Any other class's $data is its own.
            $object instanceof Form ? '\$this->data\b(?!\()' : null,
            $object instanceof Fieldset ? null : self::READS_OWN_VALUE,
            $reachesElements ? self::READS_A_VALUE : null,
        ]));
    }

    private static function reason(ReflectionMethod $method, string $code, string $signs): ?string
    {
        return preg_match("/{$signs}/", $code, $sign) !== 1 ? null : "Its {$method->name}() has \"{$sign[0]}\", "
            . 'so its rules may depend on the submitted data. If they don\'t, list the class in "trusted".';
    }
}
