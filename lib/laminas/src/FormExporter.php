<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use InvalidArgumentException;
use Laminas\Form\FormInterface;
use Laminas\InputFilter\InputFilterInterface;
use Xnode\Laminas\Export\Policy;
use Xnode\Laminas\Export\SpecWriter;

/**
 * Turns a form or an input filter into a spec, from which xnode-sdk validates in the page.
 * What the page can't run is marked `server_only`. The form is left as it was.
 *
 *     echo json_encode((new FormExporter())->export($form));
 */
final class FormExporter
{
    private readonly Policy $policy;

    /**
     * @param list<class-string> $trusted Classes whose overridden methods relax no rule.
     * @param array<class-string, mixed> $described The rules that the page runs in place of a class of your own: a
     *     Laminas rule, a name that the page supplies, `['name' => …, 'options' => …]`, a list of these, or a closure
     *     that gets your rule and returns one of these or null.
     * @param list<string|object> $private What to keep out of the spec: field names, rules' classes, or rule objects.
     * @throws InvalidArgumentException If a class doesn't exist.
     */
    public function __construct(array $trusted = [], array $described = [], array $private = [])
    {
        $this->policy = new Policy($trusted, $described, $private);
    }

    /**
     * @param bool $rendered Pass true for a form that a view has prepared and renders itself, as `formRules` does.
     *     The spec then has no labels or choices, and collections get the rules that a new form gives their rows.
     * @return array<string, mixed> The spec, for json_encode().
     */
    public function export(FormInterface|InputFilterInterface $form, bool $rendered = false): array
    {
        [$spec] = (new SpecWriter($this->policy, $rendered))->write($form);
        return $spec;
    }

    /**
     * What export() leaves to the server, and why. It is for programmers: unlike the spec, it may quote an exception.
     *
     * @return list<array{field: string, rule: string, reason: string}> `field` is empty for the whole form.
     */
    public function report(FormInterface|InputFilterInterface $form, bool $rendered = false): array
    {
        [, $report] = (new SpecWriter($this->policy, $rendered))->write($form);
        return $report->lines();
    }
}
