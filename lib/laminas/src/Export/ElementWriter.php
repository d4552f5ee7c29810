<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use Throwable;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Lineage;

/**
 * Writes which controls a form has. Only what is listed here leaves the server, and never an element's value.
 *
 * @internal
 */
final class ElementWriter
{
    private const TYPES = [
        Element::class => 'text',
        Element\AbstractDateTime::class => 'datetime',
        Element\Button::class => 'button',
        Element\Captcha::class => 'captcha',
        Element\Checkbox::class => 'checkbox',
        Element\Collection::class => 'collection',
        Element\Color::class => 'color',
        Element\Csrf::class => 'csrf',
        Element\Date::class => 'date',
        Element\DateSelect::class => 'date-select',
        Element\DateTimeLocal::class => 'datetime-local',
        Element\DateTimeSelect::class => 'date-time-select',
        Element\Email::class => 'email',
        Element\File::class => 'file',
        Element\Hidden::class => 'hidden',
        Element\Image::class => 'image',
        Element\Month::class => 'month',
        Element\MonthSelect::class => 'month-select',
        Element\MultiCheckbox::class => 'multi-checkbox',
        Element\Number::class => 'number',
        Element\Password::class => 'password',
        Element\Radio::class => 'radio',
        Element\Range::class => 'range',
        Element\Search::class => 'search',
        Element\Select::class => 'select',
        Element\Submit::class => 'submit',
        Element\Tel::class => 'tel',
        Element\Textarea::class => 'textarea',
        Element\Time::class => 'time',
        Element\Url::class => 'url',
        Element\Week::class => 'week',
        Fieldset::class => 'fieldset',
        Form::class => 'fieldset',
    ];

    private const ATTRIBUTES = ['type', 'multiple'];

    private const DISPLAY_ATTRIBUTES = [
        'accept',
        'autocomplete',
        'cols',
        'disabled',
        'max',
        'maxlength',
        'min',
        'minlength',
        'pattern',
        'placeholder',
        'readonly',
        'required',
        'rows',
        'step',
    ];

    /** @param bool $forDisplay Whether to add what only rendering needs: labels, choices and more attributes. */
    public function __construct(private readonly Policy $policy, private readonly bool $forDisplay) {}

    /** @return class-string|null */
    public static function builtInClass(ElementInterface $element): ?string
    {
        return Lineage::nearest($element, array_keys(self::TYPES));
    }

    /** @return list<array{spec: array<string, mixed>}> */
    public function children(Fieldset $fieldset, Place $place, int $depth = 0): array
    {
        $entries = [];
        // The keys are the names that the server goes by. prepare() changes the elements' own.
        foreach ($fieldset->getIterator()->toArray() as $key => $element) {
            $name = (string) $key;
            if (Plain::isText($name)) {
                $entries[] = ['spec' => ['name' => $name] + $this->element($element, $place->child($name), $depth + 1)];
            }
        }
        return $entries;
    }

    private function element(ElementInterface $element, Place $place, int $depth): array
    {
        $type = self::TYPES[self::builtInClass($element) ?? Element::class];
        $isPrivate = $this->policy->isPrivateField($place->name);
        $isDisplayed = $this->forDisplay && ! $isPrivate;
        if ($element instanceof Element\Collection) {
            $target = $element->getTargetElement();
            if ($target === null || $depth >= SampleRows::MAX_DEPTH) {
                return ['type' => 'fieldset'];
            }
            $row = ['target_element' => $this->element($target, $place->row(), $depth + 1)];
        }
        $options = self::orNone(static fn(): array => self::options($element)) + ($row ?? []);
        if ($isPrivate) {
            unset($options['min_year'], $options['max_year']);
        }
        if ($isDisplayed) {
            $options += self::orNone(static fn(): array => self::captions($element));
            $options += self::orNone(static fn(): array => self::choices($element));
        }
        return ['type' => $type] + array_filter([
            'attributes' => self::orNone(static fn(): array => self::attributes($element, $type, $isDisplayed)),
            'options' => $options,
            'elements' => $type === 'fieldset' ? $this->children($element, $place, $depth) : [],
        ]);
    }

    /** The rules are in the input filter, so an element that can't be read in full loses nothing that they need. */
    private static function orNone(callable $read): array
    {
        try {
            return Plain::data(Plain::withoutNulls($read()));
        } catch (Throwable) {
            return [];
        }
    }

    private static function attributes(ElementInterface $element, string $type, bool $isDisplayed): array
    {
        $attributes = [];
        // getAttributes() would make a Csrf element hand out a token.
        foreach ([...self::ATTRIBUTES, ...($isDisplayed ? self::DISPLAY_ATTRIBUTES : [])] as $name) {
            $value = $element->getAttribute($name);
            $attributes[$name] = is_scalar($value) ? $value : null;
        }
        if ($type !== 'text' || $attributes['type'] === 'text') {
            unset($attributes['type']);
        }
        if ($isDisplayed && $element instanceof Element\Submit && is_string($element->getValue())) {
            $attributes['value'] = $element->getValue();
        }
        return $attributes;
    }

    /** The options that decide what a browser sends. */
    private static function options(ElementInterface $element): array
    {
        return match (true) {
            $element instanceof Element\Collection => [
                'count' => $element->getCount(),
                'allow_add' => $element->allowAdd(),
                'allow_remove' => $element->allowRemove(),
                'should_create_template' => $element->shouldCreateTemplate(),
                'template_placeholder' => $element->getTemplatePlaceholder(),
            ],
            $element instanceof Element\Checkbox => [
                'use_hidden_element' => $element->useHiddenElement(),
                'checked_value' => $element instanceof Element\MultiCheckbox ? null : $element->getCheckedValue(),
                'unchecked_value' => $element->getUncheckedValue(),
            ],
            $element instanceof Element\Select && $element->useHiddenElement() => [
                'use_hidden_element' => true,
                'unselected_value' => $element->getUnselectedValue(),
            ],
            $element instanceof Element\MonthSelect => [
                'min_year' => $element->getMinYear(),
                'max_year' => $element->getMaxYear(),
                'create_empty_option' => $element->shouldCreateEmptyOption(),
                'should_show_seconds' => $element instanceof Element\DateTimeSelect
                    ? $element->shouldShowSeconds()
                    : null,
            ],
            $element instanceof Element\AbstractDateTime => ['format' => $element->getFormat()],
            default => [],
        };
    }

    private static function captions(ElementInterface $element): array
    {
        $empty = $element instanceof Element\Select ? $element->getEmptyOption() : null;
        return [
            'label' => $element->getLabel(),
            'empty_option' => is_array($empty) ? (string) ($empty['label'] ?? '') : $empty,
        ];
    }

    private static function choices(ElementInterface $element): array
    {
        $hasChoices = $element instanceof Element\Select || $element instanceof Element\MultiCheckbox;
        return $hasChoices ? ['value_options' => self::choiceList($element->getValueOptions())] : [];
    }

    /** A list, because JavaScript would sort integer keys. */
    private static function choiceList(array $choices): array
    {
        $list = [];
        foreach ($choices as $key => $choice) {
            $choice = is_array($choice) ? $choice : ['value' => $key, 'label' => $choice];
            $content = is_array($choice['options'] ?? null)
                ? ['options' => self::choiceList($choice['options'])]
                : ['value' => (string) ($choice['value'] ?? '')];
            $list[] = $content
                + ['label' => Plain::text((string) ($choice['label'] ?? ''))]
                + (empty($choice['disabled']) ? [] : ['disabled' => true]);
        }
        return $list;
    }
}
