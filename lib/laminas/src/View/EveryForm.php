<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use Closure;
use Laminas\Form\FormInterface;
use Laminas\Form\View\Helper\Form as FormHelper;
use Laminas\View\Helper\HelperInterface;
use Laminas\View\HelperPluginManager;
use Laminas\View\Renderer\RendererInterface;
use ReflectionClass;
use Throwable;
use Xnode\Core\Page\TagWriter;
use Xnode\Core\Reflection\Property;
use Xnode\Laminas\Check\Answered;

/**
 * The `all` setting. It stands in front of the application's `form` helper, which still writes all the markup, and
 * puts the rules after each opening tag that comes out.
 *
 * @internal
 */
final class EveryForm extends FormHelper
{
    /** A comment is skipped, since it may hold a form's tag. */
    private const OPENING_TAG = '/<!--.*?-->(*SKIP)(*FAIL)|<form(?=[\s>])(?:[^>"\']++|"[^"]*+"|\'[^\']*+\')*+>/is';

    private function __construct(private readonly object $own)
    {
        if (! $own instanceof FormHelper) {
            return;
        }
        // With one state between the two, the inherited setters reach the helper that writes the markup.
        $reference = Closure::bind(function &(string $name): mixed {
            return $this->{$name};
        }, $own, $own);
        foreach ((new ReflectionClass(FormHelper::class))->getProperties() as $property) {
            if (! $property->isStatic() && ! $property->isPrivate() && $property->isInitialized($own)) {
                $this->{$property->name} = &$reference($property->name);
            }
        }
    }

    public static function around(object $helper): self
    {
        return $helper instanceof self ? $helper : new self($helper);
    }

    /** An application may have given the name `form` to a class of its own, which no delegator of ours knows. */
    public static function takeOver(HelperPluginManager $helpers): void
    {
        foreach (['form', 'Form'] as $name) {
            $own = Property::read($helpers, 'aliases')[$name] ?? null;
            if ($own !== null && $own !== FormHelper::class && ! str_starts_with($own, self::class)) {
                $helpers->setFactory(self::class . ":{$own}", static fn(): self => self::around($helpers->get($own)));
                $helpers->setAlias($name, self::class . ":{$own}");
            }
        }
    }

    public function __invoke(?FormInterface $form = null, mixed ...$more): mixed
    {
        return $this->__call('__invoke', func_num_args() === 0 ? $more : [$form, ...$more]);
    }

    public function render(FormInterface $form, mixed ...$more): string
    {
        return $this->__call('render', [$form, ...$more]);
    }

    public function openTag(?FormInterface $form = null, mixed ...$more): string
    {
        return $this->__call('openTag', func_num_args() === 0 ? $more : [$form, ...$more]);
    }

    public function closeTag(mixed ...$more): string
    {
        return $this->__call('closeTag', $more);
    }

    public function setView(RendererInterface $view): static
    {
        if ($this->own instanceof HelperInterface) {
            $this->own->setView($view);
        }
        return parent::setView($view);
    }

    public function __get(string $name): mixed
    {
        return $this->own->{$name};
    }

    public function __set(string $name, mixed $value): void
    {
        $this->own->{$name} = $value;
    }

    /** @param array<mixed> $arguments */
    public function __call(string $method, array $arguments): mixed
    {
        $result = $this->own->{$method}(...$arguments);
        if ($result === $this->own) {
            return $this;
        }
        $form = current(array_filter($arguments, static fn(mixed $each): bool => $each instanceof FormInterface));
        return is_string($result) ? $this->withRules($result, $form ?: null) : $result;
    }

    private function withRules(string $html, ?FormInterface $form): string
    {
        $start = $form !== null && preg_match(self::OPENING_TAG, $html, $tag, PREG_OFFSET_CAPTURE) === 1
            ? $tag[0][1] + strlen($tag[0][0])
            : null;
        $tags = '';
        try {
            $rules = FormRules::of($this->getView());
            if ($start !== null) {
                $tags = $rules->opened($form, hasSpec: str_contains($html, ' data-form-rules>'));
            }
            if (stripos($html, '</form') !== false) {
                $rules->closed();
            }
        } catch (Answered $answered) {
            throw $answered;
        } catch (Throwable $problem) {
            // Every page with a form comes this way, so not even a mistyped setting may break it.
            $tags = $start === null ? '' : (new TagWriter())->failure($form, $problem);
        }
        return substr_replace($html, $tags, $start ?? 0, 0);
    }
}
