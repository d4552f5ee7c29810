<?php

declare(strict_types=1);

namespace Xnode\Zend\View;

use Xnode\Zend\FormRules;
use Zend_Form;
use Zend_Form_Decorator_Form;
use Zend_Form_Decorator_Interface;

/**
 * Stands in front of a view's `form` helper, whichever class that is, and adds each form's rules to what it writes.
 *
 * @internal
 */
final class FormHelper
{
    /** From here up to the decorator there are the view's __call(), and perhaps a subclass of each. */
    private const MAX_CALLS = 8;

    public function __construct(private readonly object $helper, private readonly FormRules $rules) {}

    public function form(mixed $name = null, mixed $attribs = null, mixed ...$rest): mixed
    {
        if (is_array($attribs)) {
            unset($attribs['xnode']);
        }
        $html = $this->helper->form($name, $attribs, ...$rest);
        $form = self::beingRendered();
        // A decorator or a view script may have written the spec, with options of its own.
        $needsSpec = $form !== null && is_string($html) && ! str_contains($html, ' data-form-rules>');
        return $needsSpec ? FormRules::insert($html, $this->rules->formRules($form)) : $html;
    }

    /** ZF1 has no hook for all forms, and gives this helper only a form's name. So the caller is looked up. */
    private static function beingRendered(): ?Zend_Form
    {
        $calls = debug_backtrace(DEBUG_BACKTRACE_PROVIDE_OBJECT | DEBUG_BACKTRACE_IGNORE_ARGS, self::MAX_CALLS);
        foreach (array_column($calls, 'object') as $caller) {
            if ($caller instanceof Zend_Form_Decorator_Interface) {
                $form = $caller instanceof Zend_Form_Decorator_Form ? $caller->getElement() : null;
                return $form instanceof Zend_Form ? $form : null;
            }
        }
        return null;
    }
}
