<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Validator;
use Laminas\Validator\AbstractValidator;
use Xnode\Core\Plain;
use Xnode\Core\Reflection\Property;
use Xnode\Laminas\Validator\Comparison;

/**
 * A validator's messages, as far as they can be written before there is a value.
 *
 * @internal
 */
final class Messages
{
    /** The variables that come from the value, besides %value%. The page fills them in. */
    private const FROM_THE_VALUE = [
        Comparison::class => ['limit'],
        Validator\Barcode::class => ['length'],
        Validator\DateComparison::class => ['type'],
        Validator\EmailAddress::class => ['hostname', 'localPart'],
        Validator\File\Count::class => ['count'],
        Validator\File\ImageSize::class => ['width', 'height'],
        Validator\File\MimeType::class => ['type'],
        Validator\File\Size::class => ['size'],
        Validator\File\WordCount::class => ['count'],
        Validator\Hostname::class => ['tld'],
        Validator\IsArray::class => ['type'],
        Validator\IsJsonString::class => ['type'],
        Validator\StringLength::class => ['length'],
    ];

    /**
     * The options that word a rule's issues.
     *
     * @return array<string, mixed>
     */
    public static function options(AbstractValidator $validator): array
    {
        $messages = [];
        foreach (self::state($validator, 'messageTemplates') as $code => $template) {
            if (is_string($template)) {
                $messages[$code] = Plain::text(self::fill($validator, self::translate($validator, $template)));
            }
        }
        $length = AbstractValidator::getMessageLength();
        return Plain::withoutNulls([
            'messages' => $messages ?: null,
            'valueObscured' => $validator->isValueObscured() ?: null,
            'messageLength' => $length > -1 ? (int) $length : null,
        ]);
    }

    /** One template, translated, with nothing filled in. That is how Laminas words a field that didn't come. */
    public static function unfilled(AbstractValidator $validator, string $code): string
    {
        $template = self::state($validator, 'messageTemplates')[$code] ?? '';
        // With `message` written for `messages`, each template is the whole map.
        return Plain::text(self::translate($validator, is_array($template) ? $template[$code] ?? '' : $template));
    }

    public static function has(AbstractValidator $validator, string $code): bool
    {
        return isset(self::state($validator, 'messageTemplates')[$code]);
    }

    /** Laminas words its errors from this state, whatever a subclass's getters say. */
    private static function state(AbstractValidator $validator, string $key): array
    {
        return Property::read($validator, 'abstractOptions')[$key];
    }

    private static function translate(AbstractValidator $validator, string $template): string
    {
        $translated = $validator->getTranslator()?->translate($template, $validator->getTranslatorTextDomain());
        return (string) ($translated ?? $template);
    }

    private static function fill(AbstractValidator $validator, string $message): string
    {
        $variables = self::state($validator, 'messageVariables');
        foreach (self::FROM_THE_VALUE as $class => $names) {
            if ($validator instanceof $class) {
                $variables = array_diff_key($variables, array_flip($names));
            }
        }
        foreach ($variables as $name => $source) {
            if (str_contains($message, "%{$name}%")) {
                $message = str_replace("%{$name}%", self::variable($validator, $name, $source), $message);
            }
        }
        return $message;
    }

    /** @param string|array<string, string> $source A property's name, or `[property => key]`. */
    private static function variable(AbstractValidator $validator, string $name, string|array $source): string
    {
        $value = match (true) {
            // These two are written as 2MB while a message is made.
            $validator instanceof Validator\File\Size && $name === 'min' => @$validator->getMin(),
            $validator instanceof Validator\File\Size && $name === 'max' => @$validator->getMax(),
            is_array($source) => Property::read($validator, array_key_first($source))[reset($source)] ?? null,
            default => Property::read($validator, $source),
        };
        return is_array($value) ? '[' . implode(', ', $value) . ']' : (string) $value;
    }
}
