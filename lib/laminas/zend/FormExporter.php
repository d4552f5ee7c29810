<?php

declare(strict_types=1);

namespace Xnode\Zend;

use InvalidArgumentException;
use Xnode\Core\Policy;
use Xnode\Core\Quiet;
use Xnode\Core\Report;
use Xnode\Zend\Export\SpecWriter;
use Zend_Form;

/**
 * Turns a Zend Framework 1 form into a spec, from which xnode-sdk validates in the page.
 * What the page can't run is marked `server_only`. The form is left as it was, and may be rendered already.
 *
 *     echo json_encode((new FormExporter())->export($form));
 */
final class FormExporter
{
    private readonly Policy $policy;

    /**
     * @param list<class-string> $trusted Classes whose overridden methods relax no rule.
     * @param array<class-string, mixed> $described The rules that the page runs in place of a class of your own: a
     *     ZF1 validator or filter, a name that the page supplies, `['name' => …, 'options' => …]`, a list of these, or
     *     a closure that gets your rule and returns one of these or null.
     * @param list<string|object> $private What to keep out of the spec: controls' names, rules' classes, or rules.
     * @param bool $advice Pass false to leave to the server what would be advice: rules that your code may relax.
     * @throws InvalidArgumentException If a class doesn't exist.
     */
    public function __construct(array $trusted = [], array $described = [], array $private = [], bool $advice = true)
    {
        $this->policy = new Policy($trusted, $described, $private, $advice);
    }

    /**
     * @param bool $rendered Pass true for a form that the server renders. The spec then has no labels or choices.
     * @return array<string, mixed> The spec, for json_encode().
     */
    public function export(Zend_Form $form, bool $rendered = false): array
    {
        return $this->read($form, $rendered)[0];
    }

    /**
     * What export() doesn't enforce, and why. It is for programmers: unlike the spec, it may quote an exception.
     *
     * @return list<array{field: string, rule: string, reason: string, kind: 'server'|'advice'|'remark'}>
     *     `field` is empty for the whole form.
     */
    public function report(Zend_Form $form, bool $rendered = false): array
    {
        return $this->read($form, $rendered)[1]->lines();
    }

    /**
     * The spec and its report, in one pass.
     *
     * @internal
     * @return array{array<string, mixed>, Report}
     */
    public function read(Zend_Form $form, bool $rendered): array
    {
        // ZF1 raises notices as it loads some rules. In a page they would show the paths of its files.
        $report = new Report();
        $writer = new SpecWriter($this->policyFor($form), $report, $rendered);
        $spec = Quiet::run(static fn(): array => $writer->write($form));
        $this->policy->remarkOnSlips($report);
        return [$spec, $report];
    }

    /** @internal */
    public function policyFor(Zend_Form $form): Policy
    {
        $prefix = (string) $form->getElementsBelongTo();
        return $prefix === '' ? $this->policy : $this->policy->inside($prefix);
    }
}
