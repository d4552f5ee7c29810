<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use Twig\Extension\AbstractExtension;
use Twig\TwigFunction;

/** Gives Twig `{{ form_rules(form) }}`, with the arguments of `formRules`. */
final class TwigExtension extends AbstractExtension
{
    public function __construct(private readonly FormRules $rules) {}

    /** @return list<TwigFunction> */
    public function getFunctions(): array
    {
        return [new TwigFunction('form_rules', $this->rules->__invoke(...), ['is_safe' => ['html']])];
    }
}
