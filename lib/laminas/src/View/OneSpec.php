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

    /** @param callable(): string $write */
    public function forOpeningTag(FormInterface $form, callable $write): string
    {
        if (isset($this->madeEarly[$form])) {
            unset($this->madeEarly[$form]);
            return '';
        }
        return $this->afterTag[$form] = $write();
    }

    public function forView(FormInterface $form, string $spec): string
    {
        $earlier = $this->afterTag[$form] ?? null;
        unset($this->afterTag[$form]);
        if ($earlier === null) {
            $this->madeEarly[$form] = true;
        } elseif ($earlier === $spec) {
            return '';
        } else {
            self::takeBack($earlier);
        }
        return $spec;
    }

    /** A template's output waits in a buffer. Where the spec is out of reach it stays, and the page uses the later. */
    private static function takeBack(string $spec): void
    {
        $buffer = ob_get_status();
        $isPlain = ($buffer['name'] ?? '') === 'default output handler'
            && ($buffer['flags'] & PHP_OUTPUT_HANDLER_CLEANABLE) !== 0;
        $html = $isPlain ? ob_get_contents() : '';
        $start = $spec === '' ? false : strrpos($html, $spec);
        if ($start !== false && stripos($html, '</form', $start) === false) {
            ob_clean();
            echo substr_replace($html, '', $start, strlen($spec));
        }
    }

    /** After its closing tag, a form may be shown again. */
    public function close(): void
    {
        $this->afterTag = new WeakMap();
    }
}
