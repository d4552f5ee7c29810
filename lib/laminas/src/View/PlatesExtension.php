<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use League\Plates\Engine;
use League\Plates\Extension\ExtensionInterface;

/** Gives Plates `$this->formRules($form)`. */
final class PlatesExtension implements ExtensionInterface
{
    public function __construct(private readonly FormRules $rules) {}

    public function register(Engine $engine): void
    {
        $engine->registerFunction('formRules', $this->rules);
    }
}
