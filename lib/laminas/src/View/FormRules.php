<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use Closure;
use InvalidArgumentException;
use Laminas\Form\FormInterface;
use Laminas\View\Exception\RuntimeException as ViewException;
use Laminas\View\Renderer\PhpRenderer;
use Throwable;
use Xnode\Core\Page\TagWriter;
use Xnode\Core\Plain;
use Xnode\Laminas\Check\Answered;
use Xnode\Laminas\FormChecks;
use Xnode\Laminas\FormExporter;

/**
 * `formRules`: writes a form's spec into the page, where forms.js finds it.
 * Take it from the container, which gives it the settings of `xnode_forms`.
 *
 *     <?= $this->form()->openTag($form) ?>
 *     <?= $this->formRules($form) ?>
 */
final class FormRules
{
    private const OPTIONS = ['check', 'check_url', 'page'];

    private readonly TagWriter $tags;
    private OneSpec $oneSpec;
    private ?PhpRenderer $view = null;

    /**
     * @param array<string, mixed> $page Options for forms.js that apply to every form.
     * @param string|null $scripts The address of the published scripts. With it, the script tag is written too.
     * @param bool $debug Whether the console says what runs for each field.
     * @param string|(Closure(): ?string)|null $nonce The nonce of a Content-Security-Policy.
     */
    public function __construct(
        private readonly FormExporter $exporter = new FormExporter(),
        array $page = [],
        ?string $scripts = null,
        bool $debug = false,
        string|Closure|null $nonce = null,
        private readonly FormChecks $checks = new FormChecks(),
    ) {
        $this->tags = new TagWriter($page, $scripts, $debug, $nonce);
        $this->oneSpec = new OneSpec();
    }

    /**
     * @param FormInterface|null $form Without one, only the script tag is written, for forms that arrive later.
     * @param array{check?: list<string>, check_url?: string, page?: array<string, mixed>} $options
     *     `check` names the fields to ask the server about, `check_url` says where, and `page` is for forms.js.
     * @throws InvalidArgumentException If an option is unknown.
     */
    public function __invoke(?FormInterface $form = null, array $options = []): string
    {
        if ($form === null) {
            $this->tags->startPage();
            return $this->tags->scripts($this->basePath(...));
        }
        $options = self::options($form, $options);
        if ($options === null) {
            return '';
        }
        $tag = $this->write($form, $options);
        return $this->oneSpec->forView($form, $tag) . $this->tags->scripts($this->basePath(...));
    }

    /** Call this between the requests of a long-running worker. laminas-mvc and Mezzio do so themselves. */
    public function startPage(): void
    {
        $this->tags->startPage();
        $this->oneSpec = new OneSpec();
    }

    /**
     * What `all` puts after a form's opening tag.
     *
     * @internal
     * @param bool $hasSpec Whether the application's helper has written one, as by rendering a partial.
     */
    public function opened(FormInterface $form, bool $hasSpec): string
    {
        $options = self::options($form, []);
        if ($options === null || $this->oneSpec->wasMadeEarly($form) || $hasSpec || TagWriter::isInsideScript()) {
            return '';
        }
        $tag = $this->write($form, $options);
        return $this->oneSpec->forOpeningTag($form, $tag) . $this->tags->scripts($this->basePath(...));
    }

    /** @internal */
    public function closed(): void
    {
        $this->oneSpec->close();
    }

    /**
     * The one that a view uses, with that view's translator and base path.
     *
     * @internal
     */
    public static function of(PhpRenderer $view): self
    {
        $rules = $view->plugin(self::class);
        $rules->view = $view;
        return $rules;
    }

    /** @return array<string, mixed>|null The view's options over the form's own. Null for a form that stays out. */
    private static function options(FormInterface $form, array $given): ?array
    {
        $own = $form->getOption('xnode') ?? true;
        if (! is_bool($own) && ! is_array($own)) {
            throw new InvalidArgumentException('A form\'s option "xnode" is false, or options for formRules.');
        }
        $options = $given + (is_array($own) ? $own : []);
        foreach (array_diff(array_keys($options), self::OPTIONS) as $name) {
            throw new InvalidArgumentException(
                "formRules: there is no option \"{$name}\". Use " . implode(', ', self::OPTIONS) . '.',
            );
        }
        return $own === false ? null : ['page' => ($given['page'] ?? []) + ($own['page'] ?? [])] + $options;
    }

    /**
     * @return string The tag that holds the spec.
     * @throws Answered In place of the rest of the page, when the request is a question about this form.
     */
    private function write(FormInterface $form, array $options): string
    {
        try {
            $translate = ViewMessages::translator($this->view);
            [$spec, $report] = $this->exporter->read($form, true, $translate);
            $named = array_values((array) ($options['check'] ?? []));
            $check = $this->checks->offer($form, $named, $spec, $this->exporter->policy, $translate);
            if ($check !== null) {
                $spec['server_check'] = $check + Plain::withoutNulls(['url' => $options['check_url'] ?? null]);
            }
            $errors = $this->exporter->policyFor($form)->publicErrors(ViewMessages::errors($form, $translate));
            return $this->tags->spec($spec, $report, $errors, $options['page'], $translate);
        } catch (Answered $answered) {
            throw $answered;
        } catch (Throwable $problem) {
            return $this->tags->failure($form, $problem);
        }
    }

    private function basePath(string $path): string
    {
        try {
            return $this->view?->basePath($path) ?? "/{$path}";
        } catch (ViewException) {
            // Outside laminas-mvc, nothing tells the helper the base path.
            return "/{$path}";
        }
    }
}
