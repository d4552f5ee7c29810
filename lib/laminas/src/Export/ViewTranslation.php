<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Xnode\Core\Plain;

/**
 * Does to written messages what formElementErrors does to finished ones: it looks each up in the view's translator.
 *
 * @internal
 */
final class ViewTranslation
{
    /** The options of a validator that hold other validators. */
    private const INNER_RULES = ['validator', 'hostnameValidator', 'ipValidator'];

    /** @param (Closure(string): string)|null $translate */
    public function __construct(private readonly ?Closure $translate) {}

    /** For a message that the server shows as it stands. */
    public function message(string $text): string
    {
        return $this->translate === null ? $text : Plain::text(($this->translate)($text));
    }

    /**
     * @param array<string, mixed> $input As InputWriter gives it.
     * @return array<string, mixed>
     */
    public function input(array $input): array
    {
        if ($this->translate === null) {
            return $input;
        }
        if (isset($input['error_message'])) {
            $input['error_message'] = $this->message($input['error_message']);
        }
        foreach ($input['messages'] ?? [] as $code => $text) {
            $input['messages'][$code] = $code === 'isEmpty' ? $this->message($text) : $this->template($text);
        }
        return isset($input['validators']) ? [...$input, 'validators' => $this->rules($input['validators'])] : $input;
    }

    private function rules(array $rules): array
    {
        return array_map($this->rule(...), $rules);
    }

    private function rule(mixed $rule): mixed
    {
        $options = $rule['options'] ?? null;
        if (! is_array($options)) {
            return $rule;
        }
        if (is_array($options['validators'] ?? null)) {
            $options['validators'] = $this->rules($options['validators']);
        }
        foreach (array_intersect(self::INNER_RULES, array_keys($options)) as $name) {
            $options[$name] = $this->rule($options[$name]);
        }
        $limit = $options['messageLength'] ?? PHP_INT_MAX;
        foreach (is_array($options['messages'] ?? null) ? $options['messages'] : [] as $code => $text) {
            // A validator cuts a long message before the view sees it, and then the translator doesn't know it.
            $isWhole = is_string($text) && strlen($text) <= $limit;
            $options['messages'][$code] = $isWhole ? $this->template($text) : $text;
        }
        return [...$rule, 'options' => $options];
    }

    /** The view gets a message with the visitor's value filled in, which no translator knows. */
    private function template(string $text): string
    {
        return preg_match('/%\w+%/', $text) === 1 ? $text : $this->message($text);
    }
}
