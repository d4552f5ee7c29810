<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use Laminas\Form\FormInterface;
use WeakMap;

/**
 * Keeps a form to one spec when both `all` and its view write one. The view's wins, since it may have options.
 *
 * @internal
 */
final class OneSpec
{
    /** @var WeakMap<FormInterface, string> The spec that follows a form's opening tag. */
    private WeakMap $afterTag;

    /** @var WeakMap<FormInterface, true> The forms whose view made a spec before it opened them. */
    private WeakMap $madeEarly;

    public function __construct()
    {
        $this->afterTag = new WeakMap();
        $this->madeEarly = new WeakMap();
    }

    /** Whether the view has a spec ready for the form that it opens now. */
    public function wasMadeEarly(FormInterface $form): bool
    {
        $wasMade = isset($this->madeEarly[$form]);
        unset($this->madeEarly[$form]);
        return $wasMade;
    }

    public function forOpeningTag(FormInterface $form, string $spec): string
    {
        return $this->afterTag[$form] = $spec;
    }

    public function forView(FormInterface $form, string $spec): string
    {
        $earlier = $this->afterTag[$form] ?? null;
        unset($this->afterTag[$form]);
        $html = self::buffered();
        $start = $earlier === null ? false : strrpos($html, $earlier);
        if ($earlier === null || ($start !== false && stripos($html, '</form', $start) !== false)) {
            $this->madeEarly[$form] = true;
            return $spec;
        }
        if ($earlier === $spec) {
            return '';
        }
        // Where the earlier spec is out of reach it stays, and the page uses the later.
        if ($start !== false) {
            ob_clean();
            echo substr_replace($html, '', $start, strlen($earlier));
        }
        return $spec;
    }

    /** After its closing tag, a form may be shown again. */
    public function close(): void
    {
        $this->afterTag = new WeakMap();
    }

    /** What the template has printed so far, if that can still be changed. */
    private static function buffered(): string
    {
        $buffer = ob_get_status();
        $isPlain = ($buffer['name'] ?? '') === 'default output handler'
            && ($buffer['flags'] & PHP_OUTPUT_HANDLER_CLEANABLE) !== 0;
        return $isPlain ? ob_get_contents() : '';
    }
}
