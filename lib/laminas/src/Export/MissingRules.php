<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element;
use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\Input;
use Laminas\InputFilter\InputFilterInterface;
use Xnode\Core\Reflection\Property;

/**
 * Recognises a form that will get its input filter only when it is submitted, as in Laminas's own tutorial.
 *
 * @internal
 */
final class MissingRules
{
    public const REMARK = 'The form has no rules yet. If its action calls setInputFilter() only after isPost(), '
        . 'move that line above it. If it needs none, set its option "xnode" to false.';

    private const NOT_FILLED_IN = ['hidden', 'submit', 'button', 'reset', 'image', 'file'];

    /** Whether the form has had no data, has fields to fill in, and no rule for any of them. */
    public static function areLikely(Form $form, InputFilterInterface $filter): bool
    {
        // A search form seldom has rules, and its action doesn't ask isPost().
        $isSearch = strtoupper((string) $form->getAttribute('method')) === 'GET';
        $haveRules = $isSearch ? [] : self::haveRules($form, $filter);
        return Property::read($form, 'data') === null && $haveRules !== [] && ! in_array(true, $haveRules, true);
    }

    /** @return list<bool> For each field that tells something, whether it has a rule. */
    private static function haveRules(Fieldset $fieldset, InputFilterInterface $filter): array
    {
        $found = [];
        $inputs = $filter instanceof BaseInputFilter ? $filter->getInputs() : [];
        foreach ($inputs as $name => $input) {
            $element = $fieldset->has((string) $name) ? $fieldset->get((string) $name) : null;
            if ($input instanceof CollectionInputFilter) {
                $found[] = true;
            } elseif ($input instanceof InputFilterInterface && $element instanceof Fieldset) {
                array_push($found, ...self::haveRules($element, $input));
            } elseif ($element instanceof Element\Csrf || $element instanceof Element\Captcha) {
                continue;
            } elseif (! $input instanceof Input || self::hasRule($input)) {
                $found[] = true;
            } elseif ($element !== null && ! in_array($element->getAttribute('type'), self::NOT_FILLED_IN, true)) {
                $found[] = false;
            }
        }
        return $found;
    }

    private static function hasRule(Input $input): bool
    {
        return $input->isRequired() || count($input->getValidatorChain()) + count($input->getFilterChain()) > 0;
    }
}
