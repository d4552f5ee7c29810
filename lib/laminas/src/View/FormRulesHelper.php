<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use Laminas\Form\FormInterface;
use Laminas\View\Helper\AbstractHelper;

/**
 * Hands FormRules its view. FormRules itself can't be a view helper, since it also works without laminas-view.
 *
 * @internal
 */
final class FormRulesHelper extends AbstractHelper
{
    /** @param array<string, mixed> $options */
    public function __invoke(?FormInterface $form = null, array $options = []): string
    {
        return FormRules::of($this->getView())($form, $options);
    }
}
