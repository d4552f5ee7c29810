<?php

declare(strict_types=1);

namespace Xnode\Zend\View;

use Closure;
use WeakMap;
use Xnode\Core\Page\TagWriter;
use Xnode\Zend\FormRules;
use Zend_Form;
use Zend_Form_Decorator_Form;
use Zend_Form_Decorator_Interface;
use Zend_Form_SubForm;
use Zend_View_Abstract;

/**
 * Gives each form that a view renders its rules. ZF1 has no hook for all forms, so this stands in front of two of the
 * view's helpers. They get no more than a name, so the form is looked up among their callers.
 *
 * @internal
 */
final class EveryForm
{
    /** @var array<string, object> The helpers that do the work, whichever classes those are. */
    private array $helpers;

    /** @var WeakMap<Zend_Form, true> The forms whose spec the page has. */
    private readonly WeakMap $written;

    public function __construct(private readonly Zend_View_Abstract $view, private readonly FormRules $rules)
    {
        $this->helpers = Closure::bind(fn(): array => $this->_helper, $view, Zend_View_Abstract::class)();
        $this->written = new WeakMap();
        $view->registerHelper($this, 'form');
        $view->registerHelper($this, 'formLabel');
    }

    public function noteWritten(Zend_Form $form): void
    {
        $this->written[$form] = true;
    }

    /** The usual way: the Form decorator writes the form's tag. */
    public function form(mixed $name = null, mixed $attribs = null, mixed ...$rest): mixed
    {
        if (is_array($attribs)) {
            unset($attribs['xnode']);
        }
        $html = $this->helper('Form')->form($name, $attribs, ...$rest);
        $decorator = array_column(self::callsOn(Zend_Form_Decorator_Interface::class), 'object')[0] ?? null;
        $form = $decorator instanceof Zend_Form_Decorator_Form ? $decorator->getElement() : null;
        // A decorator or a view script may have written the spec, with options of its own.
        $needsSpec = $form instanceof Zend_Form && is_string($html) && ! str_contains($html, ' data-form-rules>');
        return $needsSpec ? FormRules::insert($html, $this->tagsFor($form)) : $html;
    }

    /** Where a view writes the form's tag itself, the spec comes with the first label. */
    public function formLabel(mixed ...$arguments): mixed
    {
        $html = $this->helper('FormLabel')->formLabel(...$arguments);
        $form = self::formWithoutTag();
        $needsSpec = $form !== null && is_string($html) && ! isset($this->written[$form]);
        return $needsSpec ? $this->tagsFor($form) . $html : $html;
    }

    private function tagsFor(Zend_Form $form): string
    {
        return TagWriter::isInsideScript() ? '' : $this->rules->formRules($form);
    }

    /** An application may add its helper paths after the bootstrap's line, so a helper is loaded at its first use. */
    private function helper(string $name): object
    {
        if (! isset($this->helpers[$name])) {
            $this->helpers[$name] = new ($this->view->getPluginLoader('helper')->load($name))();
            if (method_exists($this->helpers[$name], 'setView')) {
                $this->helpers[$name]->setView($this->view);
            }
        }
        return $this->helpers[$name];
    }

    private static function formWithoutTag(): ?Zend_Form
    {
        $form = null;
        $runsOneDecorator = false;
        foreach (self::callsOn(Zend_Form::class) as ['object' => $caller, 'function' => $method]) {
            if ($form !== null && $caller !== $form && ! in_array($form, $caller->getSubForms(), true)) {
                break;
            }
            // That is how renderFormElements() and its like are answered.
            $runsOneDecorator = $method === '__call' || ($runsOneDecorator && $caller === $form);
            $form = $caller;
        }
        // A sub form that is shown alone says nothing of the form that will validate it.
        if ($form === null || $form instanceof Zend_Form_SubForm) {
            return null;
        }
        foreach ($runsOneDecorator ? [] : $form->getDecorators() as $decorator) {
            if ($decorator instanceof Zend_Form_Decorator_Form || $decorator instanceof FormRules) {
                return null;
            }
        }
        return $form;
    }

    /**
     * @param class-string $type
     * @return list<array{object: object, function: string}> From the innermost call on.
     */
    private static function callsOn(string $type): array
    {
        $calls = debug_backtrace(DEBUG_BACKTRACE_PROVIDE_OBJECT | DEBUG_BACKTRACE_IGNORE_ARGS);
        $isOnType = static fn(array $call): bool => ($call['object'] ?? null) instanceof $type;
        return array_values(array_filter($calls, $isOnType));
    }
}
