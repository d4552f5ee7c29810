<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Closure;
use InvalidArgumentException;
use Laminas\Form\Form;
use Laminas\Form\FormInterface;
use Laminas\InputFilter\InputFilterInterface;
use Xnode\Core\Policy;
use Xnode\Core\Quiet;
use Xnode\Core\Report;
use Xnode\Laminas\Export\SpecWriter;
use Xnode\Laminas\Export\ViewTranslation;

/**
 * Turns a form or an input filter into a spec, from which xnode-sdk validates in the page.
 * What the page can't run is left to the server, and what your code may relax is advice. The form is left as it was.
 *
 *     echo json_encode((new FormExporter())->export($form));
 */
final class FormExporter
{
    /** @internal */
    public readonly Policy $policy;

    /**
     * @param list<class-string> $trusted Classes whose overridden methods relax no rule.
     * @param array<class-string, mixed> $described The rules that the page runs in place of a class of your own: a
     *     Laminas rule, a name that the page supplies, `['name' => …, 'options' => …]`, a list of these, or a closure
     *     that gets your rule and returns one of these or null.
     * @param list<string|object> $private What to keep out of the spec: field names, rules' classes, or rule objects.
     * @param bool $advice Pass false to leave to the server what would be advice: rules that your code may relax.
     * @throws InvalidArgumentException If a class doesn't exist.
     */
    public function __construct(array $trusted = [], array $described = [], array $private = [], bool $advice = true)
    {
        $this->policy = new Policy($trusted, $described, $private, $advice);
    }

    /**
     * @param bool $rendered Pass true for a form that a view has prepared and renders itself, as `formRules` does.
     *     The spec then has no labels or choices, and collections get the rules that a new form gives their rows.
     * @return array<string, mixed> The spec, for json_encode().
     */
    public function export(FormInterface|InputFilterInterface $form, bool $rendered = false): array
    {
        [$spec] = $this->read($form, $rendered);
        return $spec;
    }

    /**
     * What export() doesn't enforce, and why. It is for programmers: unlike the spec, it may quote an exception.
     *
     * @return list<array{field: string, rule: string, reason: string, kind: 'server'|'advice'|'remark'}>
     *     `field` is empty for the whole form.
     */
    public function report(FormInterface|InputFilterInterface $form, bool $rendered = false): array
    {
        [, $report] = $this->read($form, $rendered);
        return $report->lines();
    }

    /**
     * The spec and its report, in one pass.
     *
     * @internal
     * @param (Closure(string): string)|null $translate What the view does to a finished message before it shows it.
     * @return array{array<string, mixed>, Report}
     */
    public function read(FormInterface|InputFilterInterface $form, bool $rendered, ?Closure $translate = null): array
    {
        $writer = new SpecWriter($this->policyFor($form), $rendered, new ViewTranslation($translate));
        [$spec, $report] = Quiet::run(static fn(): array => $writer->write($form));
        $this->policy->remarkOnSlips($report);
        return [$spec, $report];
    }

    /** @internal */
    public function policyFor(FormInterface|InputFilterInterface $form): Policy
    {
        $isWrapped = $form instanceof Form && $form->wrapElements();
        return $isWrapped ? $this->policy->inside((string) $form->getName()) : $this->policy;
    }
}
