<?php

declare(strict_types=1);

namespace Xnode\Parity;

use DateInterval;
use Laminas\Form\Element\Collection;
use Laminas\Form\ElementInterface;
use Laminas\Form\Factory;
use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\InputFilter\InputFilterProviderInterface;
use Xnode\Laminas\Validator\ConditionalInputFilter;

/** Makes a live form of a generated spec, in each of the ways that applications do. */
final class Builder
{
    private readonly Factory $factory;

    public function __construct()
    {
        $this->factory = new Factory();
    }

    public function build(string $build, array $spec): Form|InputFilterInterface
    {
        $spec = self::withObjects($spec);
        return match ($build) {
            'array', 'factory' => $this->factory->createForm($spec),
            'prepared' => $this->factory->createForm($spec)->prepare(),
            'provider' => $this->providerForm($spec),
            'afterwards' => $this->formChangedAfterwards($spec),
            'filter' => $this->factory->getInputFilterFactory()->createInputFilter($spec['input_filter'] ?? []),
        };
    }

    /** Puts in what JSON can't hold: an application's own rules, and DateStep's interval. */
    private static function withObjects(array $spec): array|object
    {
        if ($spec['server_only'] ?? false) {
            return OwnRules::named($spec['name']);
        }
        if (in_array($spec['name'] ?? null, ['DateStep', 'datestep'], true) && isset($spec['options']['step'])) {
            $spec['options']['step'] = new DateInterval($spec['options']['step']);
        }
        return array_map(static fn (mixed $part): mixed => is_array($part) ? self::withObjects($part) : $part, $spec);
    }

    /** A form class that states its own rules, with fieldset classes that state theirs. */
    private function providerForm(array $spec): Form
    {
        $form = new class ($spec['name'] ?? null) extends Form implements InputFilterProviderInterface {
            public array $rules = [];

            public function getInputFilterSpecification(): array
            {
                return $this->rules;
            }
        };
        $form->rules = self::inputsOf($spec, $form);
        return $this->fillForm($form, $spec);
    }

    /** A form whose rules are added to the input filter that it has already made. */
    private function formChangedAfterwards(array $spec): Form
    {
        $form = $this->fillForm(new Form($spec['name'] ?? null), $spec);
        foreach (self::inputsOf($spec, $form) as $name => $input) {
            $form->getInputFilter()->add($input, $name);
        }
        return $form;
    }

    /** The inputs of a spec. A form that makes its own filter must be handed a conditional one. */
    private static function inputsOf(array $spec, Form $form): array
    {
        $inputs = $spec['input_filter'] ?? [];
        if (($inputs['type'] ?? null) === ConditionalInputFilter::class) {
            $form->setInputFilter(new ConditionalInputFilter());
            unset($inputs['type']);
        }
        return $inputs;
    }

    private function fillForm(Form $form, array $spec): Form
    {
        $form->setOptions($spec['options'] ?? []);
        $this->addChildren($form, $spec);
        if (isset($spec['validation_group'])) {
            $form->setValidationGroup($spec['validation_group']);
        }
        return $form;
    }

    private function addChildren(Fieldset $parent, array $spec): Fieldset
    {
        $parent->setFormFactory($this->factory);
        foreach ([...$spec['elements'] ?? [], ...$spec['fieldsets'] ?? []] as $child) {
            $parent->add($this->element($child['spec']), $child['flags'] ?? []);
        }
        return $parent;
    }

    private function element(array $spec): ElementInterface
    {
        $name = $spec['name'] ?? null;
        $options = $spec['options'] ?? [];
        if (isset($options['target_element'])) {
            $target = $this->element($options['target_element']);
            return (new Collection($name))->setOptions(['target_element' => $target] + $options);
        }
        if (! isset($options['input_filter_spec'])) {
            return $this->factory->create($spec);
        }
        $fieldset = new class ($name) extends Fieldset implements InputFilterProviderInterface {
            public array $rules = [];

            public function getInputFilterSpecification(): array
            {
                return $this->rules;
            }
        };
        $fieldset->rules = $options['input_filter_spec'];
        return $this->addChildren($fieldset, $spec);
    }
}
