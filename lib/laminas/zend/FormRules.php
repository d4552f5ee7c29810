<?php

declare(strict_types=1);

namespace Xnode\Zend;

use Closure;
use InvalidArgumentException;
use Throwable;
use Xnode\Core\Page\TagWriter;
use Xnode\Zend\Export\Control;
use Xnode\Zend\Export\Group;
use Xnode\Zend\View\EveryForm;
use Zend_Form;
use Zend_Form_Decorator_Abstract;
use Zend_Form_Decorator_Errors;
use Zend_View_Abstract;
use Zend_View_Interface;

/**
 * Writes a form's spec into the page, where forms.js finds it. It is a view helper and a decorator.
 *
 *     (new FormRules(scripts: '/xnode'))->register($view);   // every form, from the bootstrap
 *     $form->addDecorator(new FormRules());                  // one form
 *     <?= $this->formRules($form) ?>                         // inside a form tag that a view writes itself
 */
final class FormRules extends Zend_Form_Decorator_Abstract
{
    private readonly FormExporter $exporter;
    private readonly TagWriter $tags;
    private readonly bool $choosesClasses;
    private ?Zend_View_Interface $view = null;
    private ?EveryForm $everyForm = null;

    /**
     * @param FormExporter|array{page?: array<string, mixed>} $exporter ZF1 passes a decorator's options here,
     *     and its interface allows no narrower type.
     * @param array<string, mixed> $page Options for forms.js that apply to every form.
     * @param string|null $scripts The address of the published scripts. With it, the script tag is written too.
     * @param bool $debug Whether the console says what runs for each field.
     * @param string|(Closure(): ?string)|null $nonce The nonce of a Content-Security-Policy.
     */
    public function __construct(
        mixed $exporter = new FormExporter(),
        array $page = [],
        ?string $scripts = null,
        bool $debug = false,
        string|Closure|null $nonce = null,
    ) {
        parent::__construct(is_array($exporter) ? $exporter : null);
        $this->exporter = is_array($exporter) ? new FormExporter() : $exporter;
        $this->tags = new TagWriter($page, $scripts, $debug, $nonce);
        // A script tag that the application writes may name classes of its own.
        $this->choosesClasses = $scripts !== null && ! isset($page['classes']);
    }

    /**
     * Makes this the view's `formRules`.
     *
     * @param bool $all Whether each form that is rendered with this view gets its rules too.
     */
    public function register(Zend_View_Abstract $view, bool $all = true): void
    {
        $view->registerHelper($this, 'formRules');
        $this->everyForm = $all ? new EveryForm($view, $this) : null;
    }

    /**
     * The view helper.
     *
     * @param Zend_Form|null $form Without one, only the script tag is written, for forms that arrive later.
     * @param array{page?: array<string, mixed>} $options `page` is for forms.js.
     * @throws InvalidArgumentException If an option is unknown.
     */
    public function formRules(?Zend_Form $form = null, array $options = []): string
    {
        if ($form === null) {
            $this->tags->startPage();
            return $this->tags->scripts($this->basePath(...));
        }
        $this->everyForm?->noteWritten($form);
        $page = self::pageOptions($form, $options);
        if ($page === null) {
            return '';
        }
        try {
            [$spec, $report] = $this->exporter->read($form, true);
            $translate = static fn(string $key): string => self::translate($form, $key);
            $controls = iterator_to_array(Group::of($form)->controls(), false);
            $page += $this->choosesClasses ? ['classes' => ['list' => self::errorsClass($controls)]] : [];
            $errors = $this->exporter->policyFor($form)->publicErrors(self::errors($controls));
            $tag = $this->tags->spec($spec, $report, $errors, $page, $translate);
        } catch (Throwable $problem) {
            $tag = $this->tags->failure($form, $problem);
        }
        return $tag . $this->tags->scripts($this->basePath(...));
    }

    /** @param array{page?: array<string, mixed>} $options */
    public function __invoke(?Zend_Form $form = null, array $options = []): string
    {
        return $this->formRules($form, $options);
    }

    /**
     * The decorator. Before or after the Form decorator, it puts the spec inside the form.
     *
     * @param string $content
     */
    public function render($content): string
    {
        $form = $this->getElement();
        if (! $form instanceof Zend_Form) {
            throw new InvalidArgumentException('FormRules decorates a form, not an element or a display group.');
        }
        $this->view = $form->getView();
        return self::insert((string) $content, $this->formRules($form, $this->getOptions()));
    }

    /** @internal */
    public function setView(Zend_View_Interface $view): self
    {
        $this->view = $view;
        return $this;
    }

    /**
     * Puts tags at the end of a form's markup, in place of a spec that is there already.
     *
     * @internal
     */
    public static function insert(string $html, string $tags): string
    {
        if ($tags === '') {
            return $html;
        }
        $html = preg_replace('~<script type="application/json" data-form-rules>[^<]*+</script>~', '', $html) ?? $html;
        return substr_replace($html, $tags, strripos($html, '</form') ?: strlen($html), 0);
    }

    /** @return array<string, mixed>|null The given options over the form's own. Null for a form that stays out. */
    private static function pageOptions(Zend_Form $form, array $given): ?array
    {
        $own = $form->getAttrib('xnode') ?? true;
        if (! is_bool($own) && ! is_array($own)) {
            throw new InvalidArgumentException('A form\'s attribute "xnode" is false, or options for formRules.');
        }
        foreach (array_diff(array_keys($given + (is_array($own) ? $own : [])), ['page']) as $name) {
            throw new InvalidArgumentException("formRules: there is no option \"{$name}\" for a Zend_Form. Use page.");
        }
        return $own === false ? null : ($given['page'] ?? []) + ($own['page'] ?? []);
    }

    /**
     * With the class of the server's lists, the page's look the same.
     *
     * @param list<Control> $controls
     */
    private static function errorsClass(array $controls): string
    {
        foreach ($controls as $control) {
            $decorator = (clone $control->element)->getDecorator('Errors');
            if ($decorator instanceof Zend_Form_Decorator_Errors) {
                return implode(' ', (array) ($decorator->getOption('class') ?: 'errors'));
            }
        }
        return 'errors';
    }

    /**
     * @param list<Control> $controls
     * @return array<string, list<string>> What the Errors decorator shows, by the name of its control.
     */
    private static function errors(array $controls): array
    {
        $errors = [];
        foreach ($controls as $control) {
            $errors[$control->name] = array_values(array_filter($control->element->getMessages(), is_string(...)));
        }
        return array_filter($errors);
    }

    private static function translate(Zend_Form $form, string $key): string
    {
        $translator = $form->getTranslator();
        return $translator?->isTranslated($key) ? (string) $translator->translate($key) : $key;
    }

    private function basePath(string $path): string
    {
        return $this->view instanceof Zend_View_Abstract ? $this->view->baseUrl($path) : "/{$path}";
    }
}
