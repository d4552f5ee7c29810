<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use Closure;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Laminas\Form\View\Helper\FormElementErrors;
use Laminas\View\Renderer\PhpRenderer;
use Xnode\Core\Reflection\Property;

/**
 * Messages as the server's page shows them.
 *
 * @internal
 */
final class ViewMessages
{
    /** @return (Closure(string): string)|null What formElementErrors does to a message, if anything. */
    public static function translator(?PhpRenderer $view): ?Closure
    {
        $helper = $view?->getHelperPluginManager()->has('formElementErrors')
            ? $view->plugin('formElementErrors')
            : null;
        if (! $helper instanceof FormElementErrors || ! Property::read($helper, 'translateErrorMessages')) {
            return null;
        }
        $translator = $helper->getTranslator();
        return $translator === null
            ? null
            : static fn(string $text): string
                => (string) $translator->translate($text, $helper->getTranslatorTextDomain());
    }

    /**
     * formElementErrors writes a bare list, so the page has to be told which lists are errors.
     *
     * @param (Closure(string): string)|null $translate
     * @return array<string, list<string>> The texts, by the name of their control.
     */
    public static function errors(ElementInterface $element, ?Closure $translate, string $name = ''): array
    {
        $errors = [];
        if ($element instanceof Fieldset) {
            foreach ($element->getIterator()->toArray() as $key => $child) {
                $errors += self::errors($child, $translate, $name === '' ? (string) $key : "{$name}[{$key}]");
            }
            return $errors;
        }
        $messages = $element->getMessages();
        array_walk_recursive($messages, static function (mixed $text) use (&$errors, $name, $translate): void {
            $errors[$name][] = $translate === null ? (string) $text : $translate((string) $text);
        });
        return $errors;
    }
}
