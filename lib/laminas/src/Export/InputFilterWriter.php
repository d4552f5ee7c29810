<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Element;
use Laminas\Form\Element\Collection;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\InputFilter\InputInterface;
use Laminas\InputFilter\OptionalInputFilter;
use Laminas\Validator\NotEmpty;
use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Lineage;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;
use Xnode\Laminas\Validator\ConditionalInputFilter;

/**
 * Writes a finished input filter, with all that is nested in it.
 *
 * @internal
 */
final class InputFilterWriter
{
    /** The rule's name for a collection whose rows may or may not get rules on the server. */
    public const UNKNOWN_ROWS = 'Rows';

    private const MAX_DEPTH = 32;

    private const TYPES = [
        BaseInputFilter::class => 'InputFilter',
        CollectionInputFilter::class => 'CollectionInputFilter',
        ConditionalInputFilter::class => 'InputFilter',
        OptionalInputFilter::class => 'OptionalInputFilter',
    ];

    private const WORKING_METHODS = [
        'isValid',
        'setData',
        'setUnfilteredData',
        'populate',
        'validateInputs',
        'setValidationGroup',
        'getRawValues',
    ];

    private readonly InputWriter $inputs;
    private readonly RulesFromData $fromData;

    /** @param bool $standsForAnother Whether the data will go to a new form, whose filter may get other rows. */
    public function __construct(
        private readonly Policy $policy,
        private readonly Report $report,
        private readonly ViewTranslation $view,
        private readonly bool $standsForAnother = false,
    ) {
        $this->inputs = new InputWriter($policy, $report, $view);
        $this->fromData = new RulesFromData($policy);
    }

    /**
     * @return array<string|int, mixed>
     * @throws LeftToServer
     */
    public function write(InputFilterInterface $filter, Place $place, ValidationGroup $group, int $depth = 0): array
    {
        $class = self::builtInClass($filter);
        assert($filter instanceof BaseInputFilter);
        if ($depth > self::MAX_DEPTH) {
            throw new LeftToServer('It is nested too deeply, or holds itself.');
        }
        $type = ['type' => self::TYPES[$class]];
        // A group that loses its only name is empty, and then Laminas validates the collection after all.
        $mayBeDropped = $place->element instanceof Collection && $place->element->getCount() === 0;
        if ($mayBeDropped && $group->names !== [] && ! $group->isOnlyChild) {
            $type['if_present'] = true;
        }
        return match (true) {
            $filter instanceof CollectionInputFilter => $type + $this->collection($filter, $place, $group, $depth),
            $place->element instanceof Collection => $type + $this->rows($filter, $place, $group, $depth),
            default => $type + $this->children($filter, $place, $group, $depth),
        };
    }

    /**
     * The marks that make a part of the spec advice, if its filter may relax the rules in it.
     *
     * @return array<string, mixed>
     * @throws LeftToServer
     */
    public function doubtFilter(InputFilterInterface $filter, Place $place): array
    {
        $class = self::builtInClass($filter);
        $doubt = $this->policy->doubtOverrides($filter, $class, self::WORKING_METHODS)
            ?? $this->fromData->doubtSetUp($filter, $class);
        return $this->report->advise($place->name, $filter, $doubt);
    }

    /** @throws LeftToServer If the filter doesn't validate as Laminas's own do. */
    public static function refuseOwnValidation(InputFilterInterface $filter, Policy $policy): void
    {
        $policy->refuseOverrides($filter, self::builtInClass($filter), self::WORKING_METHODS);
    }

    /** @return class-string */
    private static function builtInClass(InputFilterInterface $filter): string
    {
        return Lineage::nearest($filter, array_keys(self::TYPES))
            ?? throw new LeftToServer("It doesn't extend Laminas's BaseInputFilter.");
    }

    private function children(BaseInputFilter $filter, Place $place, ValidationGroup $group, int $depth): array
    {
        $children = [];
        $owner = $place->element;
        $dependents = $owner instanceof Fieldset ? $this->fromData->fields($owner, orMayDepend: false) : [];
        $unclear = $owner instanceof Fieldset ? $this->fromData->fields($owner, orMayDepend: true) : [];
        foreach ($group->select($filter) as $name => $innerGroup) {
            $inner = $place->child((string) $name, $filter);
            if (! Plain::isText((string) $name)) {
                $this->report->leavePart($inner->name, $filter->get($name), 'Its name is not UTF-8.');
            } elseif ($name !== SampleRows::KEY) {
                $children[$name] = isset($dependents[$name]) && ! $this->policy->isPrivateField($inner->name)
                    ? $this->leave($filter->get($name), $inner, $owner, $dependents[$name])
                    : $this->child($filter->get($name), $inner, $innerGroup, $depth + 1, $unclear[$name] ?? null);
            }
        }
        return Plain::fields($children);
    }

    /** @param string|null $doubt What the fieldset around it gives reason to doubt. */
    private function child(
        InputInterface|InputFilterInterface $input,
        Place $place,
        ValidationGroup $group,
        int $depth,
        ?string $doubt = null,
    ): array {
        if ($this->policy->isPrivateField($place->name)) {
            return $this->leave($input, $place, 'Private', Policy::PRIVATE_REASON);
        }
        $cause = $place->parent->element ?? $input;
        try {
            $marks = $this->report->advise($place->name, $cause, $this->policy->doubt($doubt));
            $cause = $place->element ?? $input;
            $marks += $this->doubtElement($place->element, $place) + $this->doubtRows($place);
            $cause = $input;
            if (! $input instanceof InputFilterInterface) {
                return $this->inputs->write($input, $place) + $marks;
            }
            $marks += $this->doubtFilter($input, $place);
            return $this->write($input, $place, $group, $depth) + $marks;
        } catch (Throwable $reason) {
            return $this->leave($input, $place, $cause, $reason);
        }
    }

    /** An element sees the data before it is asked for its rules. */
    private function doubtElement(?ElementInterface $element, Place $place): array
    {
        $doubt = $element ? $this->fromData->doubt($element, self::baseOf($element)) : null;
        return $doubt === null ? [] : $this->report->advise($place->name, $element, $doubt);
    }

    /** A collection's rows, and so their rules, are made from the data that each populateValues() above passes on. */
    private function doubtRows(Place $place): array
    {
        $around = $place->element instanceof Collection ? $place : null;
        for (; $around !== null; $around = $around->parent) {
            $element = $around->element;
            $doubt = $element instanceof Fieldset
                ? $this->policy->doubtOverrides($element, self::baseOf($element), ['populateValues'])
                : null;
            if ($doubt !== null) {
                return $this->report->advise($place->name, $element, $doubt);
            }
        }
        return [];
    }

    /** @return class-string */
    private static function baseOf(ElementInterface $element): string
    {
        return ElementWriter::builtInClass($element) ?? Element::class;
    }

    private function collection(CollectionInputFilter $filter, Place $place, ValidationGroup $group, int $depth): array
    {
        if ($group->isByRow($filter) || ($group->names !== [] && ! $place->element instanceof Collection)) {
            throw new LeftToServer('Its validation group names inputs row by row.');
        }
        // Laminas has put the rows of a provider inside each row, where the group's indexes name them.
        if ($group->names !== [] && $filter->getInputFilter()->has(SampleRows::KEY)) {
            throw new LeftToServer('It has a validation group, and both its filter and its rows give rules.');
        }
        $rowPlace = $place->row();
        $marks = $this->doubtElement($rowPlace->element, $place);
        $marks += $this->doubtFilter($filter->getInputFilter(), $place);
        $row = $this->write($filter->getInputFilter(), $rowPlace, $group->forRows(), $depth + 1);
        if ($row['type'] === 'InputFilter') {
            unset($row['type']);
        }
        $isRequired = (bool) Property::read($filter, 'isRequired');
        $message = $isRequired ? Messages::unfilled($filter->getNotEmptyValidator(), NotEmpty::IS_EMPTY) : null;
        $count = Property::read($filter, 'count');
        return Plain::withoutNulls([
            'required' => $isRequired,
            'required_message' => $message === null ? null : $this->view->message($message),
            'count' => $count === null ? null : (int) $count,
            'input_filter' => $row,
        ]) + $marks;
    }

    /** A collection with a plain filter, which has an input for each row that was there when it was finished. */
    private function rows(BaseInputFilter $filter, Place $place, ValidationGroup $group, int $depth): array
    {
        $keys = array_keys($filter->getInputs());
        if ($keys === [SampleRows::KEY]) {
            return ['each' => $this->child($filter->get(SampleRows::KEY), $place->row(), $group, $depth + 1)];
        }
        $areFixed = $keys === [] || ($group->names === [] && ! in_array(SampleRows::KEY, $keys, true));
        if ($areFixed && ! $this->standsForAnother) {
            return $this->children($filter, $place, $group, $depth);
        }
        $reason = 'Its input filter was finished for other rows than those that will be submitted. '
            . 'Export the form before prepare() and getInputFilter(), or give the collection a CollectionInputFilter.';
        $row = $this->policy->advice ? SampleRows::inputAnew($place) : null;
        return $row === null
            ? $this->report->leavePart($place->name, self::UNKNOWN_ROWS, $reason)
            : $this->report->advise($place->name, self::UNKNOWN_ROWS, $reason)
                + ['each' => $this->child($row, $place->row(), $group, $depth + 1)];
    }

    private function leave(object $input, Place $place, object|string $rule, Throwable|string $reason): array
    {
        return ($input instanceof InputFilterInterface ? ['type' => 'InputFilter'] : [])
            + $this->report->leavePart($place->name, $rule, $reason);
    }
}
