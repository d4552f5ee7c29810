<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Report;
use Zend_Form;

/**
 * Writes the whole spec of a form.
 *
 * @internal
 */
final class SpecWriter
{
    private readonly InputWriter $inputs;
    private readonly FormDoubts $doubts;

    public function __construct(
        private readonly Policy $policy,
        private readonly Report $report,
        private readonly bool $isRendered,
    ) {
        $this->inputs = new InputWriter($policy, $report);
        $this->doubts = new FormDoubts($policy);
    }

    /** @return array<string, mixed> */
    public function write(Zend_Form $form): array
    {
        $spec = ['exported' => 1];
        try {
            $root = Group::of($form);
            $spec += array_filter(['name' => Plain::text((string) $form->getAttrib('name'))]);
            $spec += (new ElementWriter($this->policy, ! $this->isRendered))->contents($root, $form);
            if ($root->members === []) {
                $this->report->remark('', $form, 'This form has no elements yet. Export it after they are added.');
            }
            $marks = $this->report->advise('', $form, $this->doubts->about($form));
            return $spec + $marks + ['input_filter' => $this->members($root, [$form])];
        } catch (Throwable $reason) {
            return $spec + $this->report->leavePart('', $form, $reason);
        }
    }

    /**
     * @param list<Zend_Form> $marked The forms whose doubts are marked further up.
     * @return array<string|int, mixed>
     */
    private function members(Group $group, array $marked): array
    {
        $written = [];
        foreach ($group->members as $key => $member) {
            $rules = Plain::isText((string) $key) ? $this->member($member, isset($group->shared[$key]), $marked) : null;
            if ($rules !== null) {
                $written[$key] = $rules;
            }
        }
        return Plain::fields($written);
    }

    /** @param list<Zend_Form> $marked */
    private function member(Group|Control $member, bool $isShared, array $marked): ?array
    {
        $type = $member instanceof Group ? ['type' => 'InputFilter'] : [];
        if ($this->policy->isPrivateField($member->name)) {
            return $type + $this->report->leavePart($member->name, 'Private', Policy::PRIVATE_REASON);
        }
        $cause = $member instanceof Group ? $member->form ?? 'Group' : $member->element;
        try {
            if ($isShared) {
                throw new LeftToServer('Several elements have this name.');
            }
            return $member instanceof Group ? $type + $this->group($member, $marked) : $this->control($member, $marked);
        } catch (Throwable $reason) {
            return $type + $this->report->leavePart($member->name, $cause, $reason);
        }
    }

    /** @param list<Zend_Form> $marked */
    private function group(Group $group, array $marked): array
    {
        $form = $group->form;
        return $form === null
            ? $this->members($group, $marked)
            : $this->report->advise($group->name, $form, $this->doubts->about($form))
                + $this->members($group, [...$marked, $form]);
    }

    /** @param list<Zend_Form> $marked */
    private function control(Control $control, array $marked): ?array
    {
        $input = $this->inputs->write($control);
        if ($input === null || isset($input['server_only'])) {
            return $input;
        }
        foreach ($control->forms as $form) {
            $doubt = in_array($form, $marked, true) ? null : $this->doubts->about($form);
            if ($doubt !== null) {
                return $this->report->advise($control->name, $form, $doubt) + $input;
            }
        }
        return $input;
    }
}
