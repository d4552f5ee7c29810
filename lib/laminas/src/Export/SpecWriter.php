<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use Laminas\Form\FormInterface;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\InputFilterAwareInterface;
use Laminas\InputFilter\InputFilterInterface;
use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Reflection\Snapshot;
use Xnode\Core\Report;
use Xnode\Core\RuleCode;

/**
 * Writes the whole spec of a form or an input filter, and leaves it unchanged.
 *
 * @internal
 */
final class SpecWriter
{
    private const VERSION = 1;

    private const WORKING_METHODS = ['isValid', 'setData', 'prepareValidationGroup'];

    /** @param bool $isRendered Whether the view has prepared the form, and writes its markup itself. */
    public function __construct(
        private readonly Policy $policy,
        private readonly bool $isRendered,
        private readonly ViewTranslation $view,
    ) {}

    /** @return array{array<string, mixed>, Report} The spec, and what it doesn't enforce. */
    public function write(FormInterface|InputFilterInterface $subject): array
    {
        $report = new Report();
        [$controls, $rules] = FormSnapshot::around($subject, fn(Snapshot $snapshot): array => [
            $subject instanceof Fieldset ? $this->controls($subject, $snapshot) : [],
            $this->rules($subject, $report),
        ]);
        $spec = ['exported' => self::VERSION] + $controls;
        if ($this->isRendered && $subject instanceof Form && self::hasUnknownRows($rules)) {
            $reportAnew = new Report();
            $anew = FormSnapshot::around($subject, fn(): array => $this->rulesAnew($subject, $reportAnew));
            if (self::differOnlyInRows($rules, $anew)) {
                return [$spec + $anew, $reportAnew];
            }
        }
        if (isset($spec['elements'], $rules['input_filter'])) {
            $spec['elements'] = FixedRows::asFieldsets($spec['elements'], $rules['input_filter']);
        }
        return [$spec + $rules, $report];
    }

    private function controls(Fieldset $form, Snapshot $snapshot): array
    {
        Choices::load($form, $snapshot);
        $place = new Place('', $form);
        return array_filter([
            'name' => Plain::text((string) $form->getName()),
            'options' => $form instanceof Form && $form->wrapElements() ? ['wrap_elements' => true] : [],
            'elements' => (new ElementWriter($this->policy, ! $this->isRendered))->children($form, $place),
        ]);
    }

    private function rules(FormInterface|InputFilterInterface $subject, Report $report): array
    {
        $place = new Place('', $subject instanceof FormInterface ? $subject : null);
        $culprit = $subject;
        try {
            Versions::refuseUnknown();
            $group = new ValidationGroup();
            $marks = [];
            $isStandIn = $subject instanceof Form && $this->standsForAnother($subject);
            if ($subject instanceof FormInterface) {
                $doubt = $this->doubt($subject);
                Choices::refuseToUseUp($subject);
                SampleRows::add($subject);
                $culprit = $subject->getInputFilter();
                $group = new ValidationGroup($subject->getValidationGroup() ?? [], isReset: true);
                $marks = $report->advise('', $subject, $doubt);
            }
            if ($subject instanceof FormInterface && $culprit instanceof CollectionInputFilter) {
                throw new LeftToServer("Its input filter takes a list, and a form's data has named fields.");
            }
            $writer = new InputFilterWriter($this->policy, $report, $this->view, $isStandIn);
            $marks += $writer->doubtFilter($culprit, $place);
            $marks += $report->advise('', $subject, RuleCode::doubt(InnerRules::works($culprit), $this->policy));
            $filter = $writer->write($culprit, $place, $group);
            if ($filter['type'] === 'InputFilter') {
                unset($filter['type']);
            }
            if ($subject instanceof Form && MissingRules::areLikely($subject, $culprit)) {
                $report->remark('', $subject, MissingRules::REMARK);
            }
            return $marks + ['input_filter' => $filter];
        } catch (Throwable $reason) {
            return $report->leavePart('', $culprit, $reason);
        }
    }

    /** Whether the next data will go to a new form, because this one has had its data or is being shown. */
    private function standsForAnother(Form $form): bool
    {
        $isShown = $this->isRendered && Property::read($form, 'isPrepared');
        return Property::read($form, 'hasAddedInputFilterDefaults')
            && ($isShown || Property::read($form, 'data') !== null);
    }

    /** @throws LeftToServer */
    private function doubt(FormInterface $form): ?string
    {
        if (! $form instanceof Form) {
            throw new LeftToServer("It doesn't extend Laminas's Form.");
        }
        $fromData = new RulesFromData($this->policy);
        $bound = $form->getObject();
        return $this->policy->doubtOverrides($form, Form::class, self::WORKING_METHODS)
            ?? $fromData->doubt($form, Form::class)
            ?? ($bound instanceof InputFilterAwareInterface
                ? $fromData->doubtSetUp($bound, InputFilterAwareInterface::class, ['getInputFilter'])
                : null);
    }

    /**
     * prepare() finishes the filter before there are rows, but the form that gets the submitted data is another one.
     * If nothing has touched the filter, then that form finishes its own after setData(), and its rows get rules.
     */
    private function rulesAnew(Form $form, Report $report): array
    {
        FormSnapshot::forgetFilter($form);
        return $this->rules($form, $report);
    }

    private static function isUnknownRows(mixed $rules): bool
    {
        return is_array($rules) && ($rules['rule'] ?? null) === InputFilterWriter::UNKNOWN_ROWS;
    }

    private static function hasUnknownRows(mixed $rules): bool
    {
        return self::isUnknownRows($rules) || (is_array($rules) && array_filter($rules, self::hasUnknownRows(...)));
    }

    private static function differOnlyInRows(mixed $finished, mixed $anew): bool
    {
        if (! is_array($finished) || ! is_array($anew)) {
            return $finished === $anew;
        }
        if (self::isUnknownRows($finished)) {
            return true;
        }
        return array_keys($finished) === array_keys($anew)
            && ! in_array(false, array_map(self::differOnlyInRows(...), $finished, $anew), true);
    }
}
