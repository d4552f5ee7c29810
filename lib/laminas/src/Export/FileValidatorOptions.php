<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Laminas\Validator\AbstractValidator;
use Laminas\Validator\File;
use Xnode\Core\LeftToServer;
use Xnode\Core\Reflection\Property;

/**
 * As ValidatorOptions, for the validators that need only the uploaded file.
 *
 * @internal
 */
final class FileValidatorOptions
{
    /** @return array<class-string, Closure> */
    public static function readers(): array
    {
        return [
            File\Count::class => static fn(File\Count $rule): array => [
                'min' => $rule->getMin(),
                'max' => $rule->getMax(),
            ],
            File\Crc32::class => self::hashes(...),
            File\ExcludeExtension::class => self::extension(...),
            File\ExcludeMimeType::class => self::mimeType(...),
            File\Extension::class => self::extension(...),
            File\FilesSize::class => self::size(...),
            File\Hash::class => self::hash(...),
            File\ImageSize::class => self::imageSize(...),
            File\IsCompressed::class => self::mimeType(...),
            File\IsImage::class => self::mimeType(...),
            File\Md5::class => self::hashes(...),
            File\MimeType::class => self::mimeType(...),
            File\Sha1::class => self::hashes(...),
            File\Size::class => self::size(...),
            File\UploadFile::class => static fn(): array => [],
            File\WordCount::class => static fn(File\WordCount $rule): array => [
                'min' => $rule->getMin(),
                'max' => $rule->getMax(),
            ],
        ];
    }

    private static function extension(File\Extension $rule): array
    {
        return ['extension' => array_values($rule->getExtension()), 'case' => (bool) $rule->getCase()];
    }

    private static function hash(File\Hash $rule): array
    {
        $algorithms = array_values(array_unique($rule->getHash()));
        return count($algorithms) === 1
            ? self::hashes($rule) + ['algorithm' => $algorithms[0]]
            : throw new LeftToServer('It has hashes of several algorithms.');
    }

    private static function hashes(File\Hash $rule): array
    {
        return ['hash' => array_map(strval(...), array_keys($rule->getHash()))];
    }

    private static function imageSize(File\ImageSize $rule): array
    {
        return [
            'minWidth' => self::ifWorded($rule, $rule::WIDTH_TOO_SMALL, $rule->getMinWidth()),
            'maxWidth' => self::ifWorded($rule, $rule::WIDTH_TOO_BIG, $rule->getMaxWidth()),
            'minHeight' => self::ifWorded($rule, $rule::HEIGHT_TOO_SMALL, $rule->getMinHeight()),
            'maxHeight' => self::ifWorded($rule, $rule::HEIGHT_TOO_BIG, $rule->getMaxHeight()),
        ];
    }

    private static function mimeType(File\MimeType $rule): array
    {
        $magicFile = Property::read($rule, 'options')['magicFile'] ?? null;
        if (is_string($magicFile) && ! in_array($magicFile, Property::read($rule, 'magicFiles'), true)) {
            throw new LeftToServer('It tells types apart by a magic file of its own.');
        }
        if (! extension_loaded('fileinfo')) {
            throw new LeftToServer("Without ext-fileinfo, the server doesn't go by a file's content as the page does.");
        }
        return ['mimeType' => array_values($rule->getMimeType(true))];
    }

    private static function size(File\Size $rule): array
    {
        return [
            'min' => self::ifWorded($rule, $rule::TOO_SMALL, $rule->getMin(true)),
            'max' => self::ifWorded($rule, $rule::TOO_BIG, $rule->getMax(true)),
            'useByteString' => (bool) $rule->getByteString(),
        ];
    }

    /** These validators pass when they have written no message, so a bound without a template is no bound. */
    private static function ifWorded(AbstractValidator $rule, string $code, mixed $bound): mixed
    {
        return Messages::has($rule, $code) ? $bound : null;
    }
}
