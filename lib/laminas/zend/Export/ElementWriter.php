<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Throwable;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Lineage;
use Zend_Form;
use Zend_Form_Element;
use Zend_Form_Element_Checkbox;

/**
 * Writes which controls a form has. Only what is listed here leaves the server, and never an element's value.
 *
 * @internal
 */
final class ElementWriter
{
    private const TYPES = [
        'Zend_Form_Element' => 'text',
        'Zend_Form_Element_Button' => 'button',
        'Zend_Form_Element_Captcha' => 'captcha',
        'Zend_Form_Element_Checkbox' => 'checkbox',
        'Zend_Form_Element_File' => 'file',
        'Zend_Form_Element_Hash' => 'csrf',
        'Zend_Form_Element_Hidden' => 'hidden',
        'Zend_Form_Element_Image' => 'image',
        'Zend_Form_Element_Multi' => 'select',
        'Zend_Form_Element_MultiCheckbox' => 'multi-checkbox',
        'Zend_Form_Element_Note' => null,
        'Zend_Form_Element_Password' => 'password',
        'Zend_Form_Element_Radio' => 'radio',
        'Zend_Form_Element_Reset' => 'reset',
        'Zend_Form_Element_Submit' => 'submit',
        'Zend_Form_Element_Textarea' => 'textarea',
    ];

    private const DISPLAY_ATTRIBUTES = [
        'accept',
        'autocomplete',
        'cols',
        'disabled',
        'maxlength',
        'placeholder',
        'readonly',
        'rows',
    ];

    /** @param bool $forDisplay Whether to add what only rendering needs: labels, choices and more attributes. */
    public function __construct(private readonly Policy $policy, private readonly bool $forDisplay) {}

    /** @return class-string<Zend_Form_Element> The nearest class of ZF1's that validates in a way of its own. */
    public static function builtInClass(Zend_Form_Element $element): string
    {
        return Lineage::nearest($element, array_keys(self::TYPES));
    }

    /** @return array{elements: list<array{spec: array<string, mixed>}>, options?: array<string, mixed>} */
    public function contents(Group $group, ?Zend_Form $form, bool $isHidden = false): array
    {
        $entries = [];
        foreach ($group->members as $key => $member) {
            $hides = $isHidden || ! $this->forDisplay || $this->policy->isPrivateField($member->name);
            $spec = $member instanceof Group
                ? ['type' => 'fieldset'] + $this->contents($member, $member->form, $hides)
                : $this->element($member, ! $hides);
            if ($spec !== null && Plain::isText((string) $key)) {
                $entries[$key] = ['spec' => ['name' => (string) $key] + $spec];
            }
        }
        $options = $form === null || $isHidden || ! $this->forDisplay ? [] : self::captions($form, $entries);
        return ['elements' => array_values($entries)] + array_filter(['options' => $options]);
    }

    /** @param array<string|int, mixed> $entries */
    private static function captions(Zend_Form $form, array $entries): array
    {
        $text = static fn(?string $legend): ?string
            => $legend ? Plain::text((string) ($form->getTranslator()?->translate($legend) ?? $legend)) : null;
        $groups = [];
        foreach ($form->getDisplayGroups() as $group) {
            $keys = array_keys(array_intersect_key($group->getElements(), $entries));
            $entries = array_diff_key($entries, array_flip($keys));
            if ($keys !== []) {
                $groups[] = array_filter(['label' => $text($group->getLegend()), 'elements' => $keys]);
            }
        }
        return array_filter(['label' => $text($form->getLegend()), 'display_groups' => $groups]);
    }

    private function element(Control $control, bool $isDisplayed): ?array
    {
        $element = $control->element;
        $type = self::TYPES[self::builtInClass($element)];
        $isMultiple = $element->isArray() && in_array($type, ['select', 'file'], true);
        $options = $element instanceof Zend_Form_Element_Checkbox ? [
            'checked_value' => Plain::text((string) $element->getCheckedValue()),
            'unchecked_value' => Plain::text((string) $element->getUncheckedValue()),
        ] : [];
        [$attributes, $captions] = $isDisplayed ? self::display($control, $type) : [[], []];
        return $type === null ? null : ['type' => $type] + array_filter([
            'attributes' => ($isMultiple ? ['multiple' => true] : []) + $attributes,
            'options' => $options + $captions,
        ]);
    }

    /**
     * An element that can't be read in full loses nothing that its rules need.
     *
     * @return array{array<string, mixed>, array<string, mixed>} Attributes and options.
     */
    private static function display(Control $control, ?string $type): array
    {
        try {
            $element = $control->element;
            $attributes = array_intersect_key($element->getAttribs(), array_flip(self::DISPLAY_ATTRIBUTES));
            $label = $control->translation->text((string) $element->getLabel());
            $isButton = in_array($type, ['submit', 'reset'], true);
            return Plain::data([
                array_filter($attributes, is_scalar(...)) + ($isButton ? ['value' => $label] : []),
                array_filter([
                    'label' => $isButton ? null : $label,
                    'value_options' => self::choiceList($control->choices(), $control->translation),
                ]),
            ]);
        } catch (Throwable) {
            return [[], []];
        }
    }

    /** A list, because JavaScript would sort integer keys. */
    private static function choiceList(array $choices, Translation $translation): array
    {
        $list = [];
        foreach ($choices as $key => $label) {
            $list[] = is_array($label)
                ? ['options' => self::choiceList($label, $translation), 'label' => $translation->text((string) $key)]
                : ['value' => (string) $key, 'label' => $translation->text((string) $label)];
        }
        return $list;
    }
}
