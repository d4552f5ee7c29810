<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

/**
 * What a page asks about one field.
 *
 * @internal
 */
final class Question
{
    public const HEADER = 'X-Form-Check';
    public const DATA_HEADER = 'X-Form-Check-Data';

    /** The page sends no more than 6,000 characters. */
    private const MAX_LENGTH = 8192;

    /** @param array<mixed>|null $data The form's data, or null if it couldn't be read whole. */
    private function __construct(
        public readonly string $form,
        public readonly string $field,
        public readonly ?array $data,
    ) {}

    /** Null for a request that is no such question. A submit never is one, whatever its headers say. */
    public static function read(string $method, string $header, string $dataHeader): ?self
    {
        if ($method !== 'GET' || $header === '') {
            return null;
        }
        $about = self::parse($header);
        $form = $about['form'] ?? '';
        $field = $about['field'] ?? null;
        return is_string($form) && is_string($field) ? new self($form, $field, self::parse($dataHeader)) : null;
    }

    /**
     * The keys that lead to the field: `lines[2][sku]` gives `lines`, `2` and `sku`.
     *
     * @return list<string>
     */
    public function path(): array
    {
        return explode('[', str_replace(']', '', $this->field));
    }

    /** @param list<string> $fields Control names, with * for any row. */
    public function isAboutOneOf(array $fields): bool
    {
        foreach ($fields as $field) {
            $pattern = str_replace('\[\*\]', '\[[^\[\]]+\]', preg_quote($field, '/'));
            if (preg_match("/^{$pattern}$/Du", $this->field) === 1) {
                return true;
            }
        }
        return false;
    }

    private static function parse(string $text): ?array
    {
        if (strlen($text) > self::MAX_LENGTH || substr_count($text, '&') >= (int) ini_get('max_input_vars')) {
            return null;
        }
        // PHP drops a name that is nested too deeply, with a warning that would spoil the reply.
        @parse_str($text, $values);
        return $values;
    }
}
