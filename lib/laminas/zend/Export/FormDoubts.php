<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Closure;
use ReflectionMethod;
use WeakMap;
use Xnode\Core\LeftToServer;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\MethodSource;
use Xnode\Core\Reflection\Property;
use Xnode\Core\RuleCode;
use Zend_Form;
use Zend_Form_SubForm;
use Zend_Validate_Callback;
use Zend_Validate_Interface;

/**
 * Finds the reasons why the form that gets the data may have other rules than the one that is exported.
 *
 * @internal
 */
final class FormDoubts
{
    private const WORKING_METHODS = ['isValid', 'getElements', 'getSubForms', '_dissolveArrayValue'];

    private const CHANGES_RULES = '/->(?:(?:add|clear|remove|set)(?:Element|Filter|MultiOption|SubForm|Validator)s?'
        . '|setRequired|setAllowEmpty|setRegisterInArrayValidator)\(|unset\(\$this->/i';

    private const READS_REQUEST = '/->(?:get(?:All|User)?Params?|getPost|getQuery|getRequestData|isPost)\('
        . '|\$_(?:GET|POST|REQUEST)\b/i';

    /** What a parameter that takes the submitted data is usually called. */
    private const DATA = '/data|defaults|input|params|post|request|values/i';

    /** @var WeakMap<Zend_Form, array{?string}> */
    private readonly WeakMap $found;

    public function __construct(private readonly Policy $policy)
    {
        $this->found = new WeakMap();
    }

    /** @throws LeftToServer If there is a doubt, and the application wants no advice. */
    public function about(Zend_Form $form): ?string
    {
        $base = $form instanceof Zend_Form_SubForm ? Zend_Form_SubForm::class : Zend_Form::class;
        $this->found[$form] ??= [
            $this->policy->doubtOverrides($form, $base, self::WORKING_METHODS)
                ?? $this->rulesFromData($form, $base)
                ?? RuleCode::doubt(self::works($form), $this->policy),
        ];
        return $this->policy->doubt($this->found[$form][0]);
    }

    /**
     * A method of the application's that both changes rules and has the data, such as `createElements($formData)`.
     *
     * @param class-string $base
     */
    private function rulesFromData(Zend_Form $form, string $base): ?string
    {
        $source = new MethodSource($form, $base);
        foreach ($this->policy->untrustedOverrides($form, $base, get_class_methods($form)) as $method) {
            $sign = self::signOfData($method, $source->withCallees($source->body($method), $method));
            if ($sign !== null) {
                return "Its {$method->name}() has {$sign}, so its rules may depend on the submitted data. "
                    . 'If they don\'t, list the class in "trusted".';
            }
        }
        return null;
    }

    /** @return list<mixed> What the validators of the form's elements run, for RuleCode. */
    private static function works(Zend_Form $form): array
    {
        $works = [];
        foreach ($form->getElements() as $element) {
            // Asking for them would load them. One that isn't loaded yet is a name and its options.
            $validators = Property::read($element, '_validators');
            array_walk_recursive($validators, static function (mixed $item) use (&$works): void {
                $works[] = match (true) {
                    $item instanceof Zend_Validate_Callback => $item->getCallback(),
                    $item instanceof Zend_Validate_Interface => [$item, 'isValid'],
                    default => $item instanceof Closure ? $item : null,
                };
            });
        }
        return array_merge($works, ...array_map(self::works(...), array_values($form->getSubForms())));
    }

    private static function signOfData(ReflectionMethod $method, string $code): ?string
    {
        if (str_contains($code, MethodSource::UNREADABLE)) {
            return MethodSource::UNREADABLE;
        }
        if (preg_match(self::CHANGES_RULES, $code) !== 1) {
            return null;
        }
        foreach (preg_grep(self::DATA, array_column($method->getParameters(), 'name')) as $name) {
            if (preg_match("/\\\${$name}\\b/", $code) === 1) {
                return "\"\${$name}\"";
            }
        }
        return preg_match(self::READS_REQUEST, $code, $sign) === 1 ? "\"{$sign[0]}\"" : null;
    }
}
