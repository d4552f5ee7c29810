<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use ArrayAccess;
use Psr\Http\Message\UploadedFileInterface;
use Stringable;

/**
 * The field that a rule looks at. Its twin is lib/validators/conditions/other-field.ts.
 *
 * @internal
 */
final class OtherField
{
    public readonly string $name;

    /** @var list<string> */
    public readonly array $keys;

    public function __construct(Options $options)
    {
        $this->name = $options->text('field');
        if (preg_match('/^[^\[\]]+(\[[^\[\]]+])*$/D', $this->name) !== 1) {
            $options->refuse('field', 'a name such as "kind" or "address[country]"');
        }
        $this->keys = explode('[', str_replace(']', '', $this->name));
    }

    /** Its value as it was sent, since that is what Laminas gives a validator. */
    public function valueIn(mixed $context): mixed
    {
        foreach ($this->keys as $key) {
            $context = is_array($context) || $context instanceof ArrayAccess ? $context[$key] ?? null : null;
        }
        return $context;
    }

    /**
     * Each text in a value that isn't blank, trimmed. An upload gives its name.
     *
     * @return list<string>
     */
    public static function textsOf(mixed $value): array
    {
        if (is_array($value)) {
            $isUpload = isset($value['tmp_name']) && is_int($value['error'] ?? null);
            return $isUpload
                ? self::textsOf($value['name'] ?? $value['tmp_name'])
                : array_merge(...array_map(self::textsOf(...), array_values($value)));
        }
        $text = trim(match (true) {
            $value instanceof UploadedFileInterface => (string) $value->getClientFilename(),
            is_object($value) && ! $value instanceof Stringable => 'Object',
            default => (string) $value,
        });
        return $text === '' ? [] : [$text];
    }

    public static function isFilled(mixed $value): bool
    {
        return self::textsOf($value) !== [];
    }
}
