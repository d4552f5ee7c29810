<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use ReflectionMethod;
use ReflectionProperty;
use Xnode\Core\LeftToServer;
use Xnode\Core\Reflection\Property;
use Zend_Date;
use Zend_Filter_Alpha;
use Zend_Locale;
use Zend_Locale_Data;
use Zend_Locale_Format;

/**
 * What the page needs of ZF1's locale data to read numbers and dates as the server does.
 *
 * @internal
 */
final class LocaleData
{
    /** The patterns that the page knows, and whether each groups its digits in twos. */
    private const NUMBER_PATTERNS = ['#,##0.###' => false, '#,##,##0.###' => true];

    public static function isUtf8(mixed $encoding): bool
    {
        return is_string($encoding) && preg_match('/^utf-?8$/iD', $encoding) === 1;
    }

    /** For a visitor whose language is Chinese, Japanese or Korean, ZF1's letters are those of ASCII. */
    public static function isAsciiOnly(): bool
    {
        return (bool) Property::readStatic(new Zend_Filter_Alpha(), '_meansEnglishAlphabet');
    }

    /** @throws LeftToServer */
    public static function int(object $rule): array
    {
        if ($rule->getLocale() !== null) {
            return ['style' => self::numberStyle($rule->getLocale())];
        }
        ['decimal_point' => $point, 'thousands_sep' => $group] = localeconv();
        return $point === '.' && $group === '' ? [] : throw new LeftToServer('It reads numbers as setlocale() says.');
    }

    /** @throws LeftToServer */
    public static function numberStyle(mixed $locale): array
    {
        $locale = Zend_Locale::findLocale($locale);
        $pattern = Zend_Locale_Data::getContent($locale, 'decimalnumber');
        $hasPlainExponent = trim((string) Zend_Locale_Data::getContent($locale, 'scientificnumber'), '[]') === '#E0';
        if (! isset(self::NUMBER_PATTERNS[(string) $pattern]) || ! $hasPlainExponent) {
            throw new LeftToServer("The page doesn't know how ZF1 reads the numbers of {$locale}.");
        }
        if (Zend_Locale_Format::setOptions()['precision'] !== null) {
            throw new LeftToServer('Zend_Locale_Format has a precision for all numbers.');
        }
        $names = array_flip(['decimal', 'group', 'plus', 'minus']);
        $symbols = array_intersect_key(Zend_Locale_Data::getList($locale, 'symbols'), $names);
        return $symbols + (self::NUMBER_PATTERNS[$pattern] ? ['inPairs' => true] : []);
    }

    /** @throws LeftToServer */
    public static function date(object $rule): array
    {
        $given = $rule->getFormat();
        if ($given === null && $rule->getLocale() === null) {
            return [];
        }
        $locale = Zend_Locale::findLocale($rule->getLocale());
        $format = match (true) {
            $given === null => Zend_Locale_Format::getDateFormat($locale),
            in_array($given, ['ee', 'ss', 'GG', 'MM', 'EE', 'TT'], true) => $given,
            $given === '', (bool) Zend_Locale::isLocale($given, null, false)
                => throw new LeftToServer('Its format is empty, or is a locale.'),
            default => $given,
        };
        $usesPhpLetters = (new ReflectionProperty(Zend_Date::class, '_options'))->getValue()['format_type'] === 'php';
        if ($given !== null && $usesPhpLetters && ! defined($given)) {
            $format = Zend_Locale_Format::convertPhpToIsoFormat($given);
        }
        // A constant such as Zend_Date::DATE_SHORT stands for a format of the locale's.
        $format = (new ReflectionMethod(Zend_Date::class, '_getLocalizedToken'))->invoke(null, $format, $locale);
        $style = self::dateStyle($format, $locale);
        $second = self::dateStyle($given, Zend_Locale_Format::setOptions()['locale']);
        $changes = array_udiff_assoc($second, $style, static fn(mixed $one, mixed $other): int => $one <=> $other);
        return ['style' => $style, 'secondStyle' => $changes ?: null, 'format' => $given];
    }

    /** @throws LeftToServer */
    public static function dateStyle(?string $format, mixed $locale): array
    {
        $format = $format ?: Zend_Locale_Format::getDateFormat($locale);
        $locale = Zend_Locale::findLocale($locale);
        $months = [
            ...self::months(Zend_Locale_Data::getList($locale, 'month')),
            ...self::months(Zend_Locale_Data::getList($locale, 'month', ['gregorian', 'format', 'abbreviated'])),
        ];
        $style = ['format' => $format];
        $style += str_contains($format, 'M') ? ['months' => $months] : [];
        $style += strpbrk($format, 'dED') ? ['days' => array_values(Zend_Locale_Data::getList($locale, 'day'))] : [];
        foreach (str_contains($format, 'a') ? ['am', 'pm'] : [] as $half) {
            $style[$half] = (string) Zend_Locale_Data::getContent($locale, $half);
        }
        return $style;
    }

    /** @return list<string> None if the locale's names are just numbers, which ZF1 doesn't look for. */
    private static function months(array $names): array
    {
        if (array_keys($names) !== range(1, 12)) {
            throw new LeftToServer("ZF1's data for its locale doesn't list the months in order.");
        }
        return $names[1] == 1 ? [] : array_values($names);
    }
}
