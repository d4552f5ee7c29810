<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Xnode\Core\Plain;
use Xnode\Core\Reflection\Property;
use Zend_Form;
use Zend_Form_Element;
use Zend_Form_Element_File;
use Zend_Form_Element_Password;
use Zend_Translate_Adapter;
use Zend_Validate_Abstract;

/**
 * Words one element's texts as the server would. ZF1 hands translators down only as it validates or renders.
 *
 * @internal
 */
final class Translation
{
    /** The variables whose values the page works out for itself. */
    private const OF_THE_VALUE = ['count', 'height', 'hostname', 'length', 'localPart', 'size', 'tld', 'type', 'width'];

    private readonly ?Zend_Translate_Adapter $own;

    public function __construct(private readonly Zend_Form_Element $element, ?Zend_Translate_Adapter $ofTheForm)
    {
        $this->own = self::own($element) ?? $ofTheForm;
    }

    /** render() gives everything the default translator, which a new form doesn't have as its own. */
    public static function own(Zend_Form|Zend_Form_Element $owner): ?Zend_Translate_Adapter
    {
        $translator = $owner->hasTranslator() ? $owner->getTranslator() : null;
        return $translator === Zend_Form::getDefaultTranslator() ? null : $translator;
    }

    /** A label, or one of the element's own error messages. */
    public function text(string $text): string
    {
        $translator = $this->element->translatorIsDisabled() ? null : $this->own ?? Zend_Form::getDefaultTranslator();
        return Plain::text((string) ($translator?->translate($text) ?? $text));
    }

    /**
     * The options that word a validator's issues.
     *
     * @param bool $isNested Whether it stands in another rule, where it gets nothing from the element.
     * @param list<string> $open More variables to leave to the page.
     * @return array<string, mixed>
     */
    public function options(Zend_Validate_Abstract $validator, bool $isNested, array $open = []): array
    {
        $translator = $isNested ? $validator->getTranslator() : $this->translatorOf($validator);
        $variables = [];
        foreach (array_diff($validator->getMessageVariables(), self::OF_THE_VALUE, $open) as $name) {
            $variables["%{$name}%"] = implode(' ', (array) $validator->__get($name));
        }
        $messages = [];
        foreach ($validator->getMessageTemplates() as $code => $template) {
            $text = $translator?->translate($translator->isTranslated($code) ? $code : $template) ?? $template;
            $messages[$code] = Plain::text(strtr((string) $text, $variables));
        }
        $isPassword = ! $isNested && $this->element instanceof Zend_Form_Element_Password;
        $length = Zend_Validate_Abstract::getMessageLength();
        return Plain::withoutNulls([
            'messages' => $messages,
            'valueObscured' => $isPassword || $validator->getObscureValue() ? true : null,
            'messageLength' => $length > -1 ? (int) $length : null,
        ]);
    }

    private function translatorOf(Zend_Validate_Abstract $validator): ?Zend_Translate_Adapter
    {
        $ofRules = Zend_Validate_Abstract::getDefaultTranslator();
        $ofForms = Zend_Form::getDefaultTranslator();
        $isDisabled = $this->element->translatorIsDisabled();
        if ($this->element instanceof Zend_Form_Element_File) {
            $ofTheAdapter = $isDisabled ? null : $this->own ?? $ofForms;
            return $validator->translatorIsDisabled() ? null : $ofTheAdapter ?? $ofRules;
        }
        $prefersRules = Zend_Validate_Abstract::hasDefaultTranslator() && ! Zend_Form::hasDefaultTranslator();
        return $isDisabled
            ? null
            : Property::read($validator, '_translator') ?? $this->own ?? ($prefersRules ? null : $ofForms) ?? $ofRules;
    }
}
