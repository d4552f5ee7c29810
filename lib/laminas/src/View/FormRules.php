<?php

declare(strict_types=1);

namespace Xnode\Laminas\View;

use InvalidArgumentException;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Laminas\Form\FormInterface;
use Xnode\Core\Plain;
use Xnode\Laminas\FormExporter;

/**
 * The `formRules` view helper. It writes a form's spec into the page, where forms.js finds it.
 *
 *     <?= $this->form()->openTag($form) ?>
 *     <?= $this->formRules($form) ?>
 */
final class FormRules
{
    private const OPTIONS = ['check', 'check_url', 'page'];

    /** With < and > escaped, no text in the spec can end the script or start a comment. */
    private const JSON_FLAGS = JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES | JSON_THROW_ON_ERROR;

    /** @param array<string, mixed> $page Options for forms.js that apply to every form. */
    public function __construct(
        private readonly FormExporter $exporter = new FormExporter(),
        private readonly array $page = [],
    ) {}

    /**
     * @param array{check?: list<string>, check_url?: string, page?: array<string, mixed>} $options
     *     `check` names the fields to ask the server about, `check_url` says where, and `page` is for forms.js.
     * @throws InvalidArgumentException If an option is unknown.
     */
    public function __invoke(FormInterface $form, array $options = []): string
    {
        foreach (array_diff(array_keys($options), self::OPTIONS) as $name) {
            throw new InvalidArgumentException(
                "formRules: there is no option \"{$name}\". Use " . implode(', ', self::OPTIONS) . '.',
            );
        }
        $spec = $this->exporter->export($form, rendered: true);
        $spec['page'] = ['invalid' => self::namesWithMessages($form, '')] + ($options['page'] ?? []) + $this->page;
        if (! empty($options['check'])) {
            $spec['server_check'] = Plain::withoutNulls([
                'fields' => array_values((array) $options['check']),
                'url' => $options['check_url'] ?? null,
            ]);
        }
        return '<script type="application/json" data-form-rules>' . json_encode($spec, self::JSON_FLAGS) . '</script>';
    }

    /**
     * formElementErrors writes a bare list, so the page has to be told which lists are errors.
     *
     * @return list<string>
     */
    private static function namesWithMessages(ElementInterface $element, string $name): array
    {
        if (! $element instanceof Fieldset) {
            return $element->getMessages() === [] ? [] : [Plain::text($name)];
        }
        $names = [];
        foreach ($element->getIterator()->toArray() as $key => $child) {
            array_push($names, ...self::namesWithMessages($child, $name === '' ? (string) $key : "{$name}[{$key}]"));
        }
        return $names;
    }
}
