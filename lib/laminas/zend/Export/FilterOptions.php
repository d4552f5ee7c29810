<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Closure;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Zend_Filter_Boolean;
use Zend_Locale;
use Zend_Locale_Format;

/**
 * The page's filters for each of ZF1's. Most are a cast to text, and then Laminas's filter.
 *
 * @internal
 */
final class FilterOptions
{
    /** The page's filters that turn text into text. */
    public const GIVE_TEXT = [
        'Alnum',
        'Alpha',
        'Digits',
        'HtmlEntities',
        'PregReplace',
        'StringToLower',
        'StringToUpper',
        'StringTrim',
        'StripNewlines',
        'StripTags',
    ];

    private const SWAPS = [
        'DashToSeparator',
        'DashToUnderscore',
        'SeparatorToDash',
        'SeparatorToSeparator',
        'UnderscoreToDash',
        'UnderscoreToSeparator',
    ];

    /** @return array<class-string, Closure(object): list<array<string, mixed>>> */
    public static function readers(): array
    {
        $readers = [
            'Alnum' => static fn(object $filter): array => self::onText('Alnum', self::letters($filter)),
            'Alpha' => static fn(object $filter): array => self::onText('Alpha', self::letters($filter)),
            'BaseName' => static fn(): array => self::onText('BaseName'),
            'Boolean' => self::boolean(...),
            'Digits' => static fn(): array => self::onText('Digits'),
            'Dir' => static fn(): array => self::onText('Dir'),
            'HtmlEntities' => static fn(object $filter): array => self::inUtf8($filter, 'HtmlEntities', [
                'quoteStyle' => $filter->getQuoteStyle(),
                'doubleQuote' => (bool) $filter->getDoubleQuote(),
            ]),
            'Int' => static fn(): array => self::onText('ToInt'),
            'LocalizedToNormalized' => self::normalized(...),
            'NormalizedToLocalized' => self::localized(...),
            'Null' => static fn(object $filter): array
                => [['name' => 'Zf1Null', 'options' => ['type' => $filter->getType()]]],
            'PregReplace' => self::replacing(...),
            'StringToLower' => static fn(object $filter): array => self::inUtf8($filter, 'StringToLower'),
            'StringToUpper' => static fn(object $filter): array => self::inUtf8($filter, 'StringToUpper'),
            'StringTrim' => self::trim(...),
            'StripNewlines' => static fn(object $filter): array => self::onTextOrItems($filter, 'StripNewlines'),
            'StripTags' => static fn(object $filter): array => self::onText('StripTags', array_filter([
                'allowTags' => array_map(array_keys(...), $filter->getTagsAllowed()),
                'allowAttribs' => array_keys($filter->getAttributesAllowed()),
            ])),
        ];
        foreach (['Dash', 'Separator', 'Underscore'] as $from) {
            $readers["Word_CamelCaseTo{$from}"] = static fn(object $filter): array
                => self::onTextOrItems($filter, 'Word\CamelCaseToSeparator', ['separator' => self::separator($filter)]);
            $readers["Word_{$from}ToCamelCase"] = static fn(object $filter): array
                => self::onTextOrItems($filter, 'Zf1CamelCase', ['separator' => self::separator($filter)]);
        }
        foreach (self::SWAPS as $name) {
            $readers["Word_{$name}"] = static function (object $filter): array {
                // It works out its pattern as it runs.
                $copy = clone $filter;
                $copy->filter('');
                return self::replacing($copy);
            };
        }
        return array_combine(preg_replace('/^/', 'Zend_Filter_', array_keys($readers)), $readers);
    }

    private static function onText(string $name, array $options = []): array
    {
        return [['name' => 'Zf1ToString'], ['name' => $name] + ($options === [] ? [] : ['options' => $options])];
    }

    /** For a filter that, depending on the fork, edits each item of an array. */
    private static function onTextOrItems(object $filter, string $name, array $options = []): array
    {
        $entries = self::onText($name, $options);
        $entries[0] += is_array((clone $filter)->filter([])) ? ['options' => ['keepsArrays' => true]] : [];
        return $entries;
    }

    private static function inUtf8(object $filter, string $name, array $options = []): array
    {
        return LocaleData::isUtf8($filter->getEncoding())
            ? self::onText($name, $options)
            : throw new LeftToServer('Its encoding is not UTF-8.');
    }

    private static function letters(object $filter): array
    {
        $locale = LocaleData::isAsciiOnly() ? 'ja' : 'en';
        return ['allowWhiteSpace' => (bool) $filter->getAllowWhiteSpace(), 'locale' => $locale];
    }

    private static function replacing(object $filter): array
    {
        $options = ['pattern' => $filter->getMatchPattern(), 'replacement' => $filter->getReplacement()];
        return self::onTextOrItems($filter, 'PregReplace', $options);
    }

    private static function separator(object $filter): string
    {
        $separator = (string) $filter->getSeparator();
        return strpbrk($separator, '\\$') === false
            ? $separator
            : throw new LeftToServer('Its separator has a meaning in a pattern.');
    }

    /** ZF1 trims bytes, and its white space is that of ASCII. */
    private static function trim(object $filter): array
    {
        $characters = (string) ($filter->getCharList() ?? " \t\n\v\f\r");
        return preg_match('/^[^\\\\\x80-\xff]+$/D', $characters) === 1
            ? self::onText('StringTrim', ['charlist' => $characters])
            : throw new LeftToServer('Its list of characters is empty, or is not plain ASCII.');
    }

    private static function boolean(Zend_Filter_Boolean $filter): array
    {
        $words = [];
        foreach ($filter->getType() & $filter::YES ? $filter->getLocale() : [] as $locale) {
            foreach (['no' => false, 'yes' => true] as $answer => $meaning) {
                foreach (explode(':', (string) Zend_Locale::getTranslation($answer, 'question', $locale)) as $word) {
                    $words[] = [strtolower($word), $meaning];
                }
            }
        }
        if ($filter->getType() & $filter::FALSE_STRING) {
            array_push($words, ['false', false], ['true', true]);
        }
        // With casting, whatever is not false is true anyway.
        $words = array_filter($words, static fn(array $word): bool => ! $word[1] || ! $filter->getCasting());
        $options = ['type' => $filter->getType(), 'casting' => (bool) $filter->getCasting(), 'words' => [...$words]];
        return [['name' => 'Zf1Boolean', 'options' => $options]];
    }

    /** @return array{locale: mixed, date_format: ?string, precision: mixed} */
    private static function localeOptions(object $filter): array
    {
        $given = $filter->getOptions();
        if (count($given) > 3 || $given['precision'] < 0 || Zend_Locale_Format::setOptions()['format_type'] !== 'iso') {
            throw new LeftToServer("It has an option that the page doesn't know.");
        }
        return $given;
    }

    private static function localized(object $filter): array
    {
        ['locale' => $locale, 'precision' => $precision] = self::localeOptions($filter);
        if ($locale === null || ! is_int($precision ?? 0) || Zend_Locale_Format::setOptions()['number_format']) {
            throw new LeftToServer('It takes its locale or its format from elsewhere.');
        }
        $options = Plain::withoutNulls(['style' => LocaleData::numberStyle($locale), 'precision' => $precision]);
        return [['name' => 'Zf1NormalizedToLocalized', 'options' => $options]];
    }

    private static function normalized(object $filter): array
    {
        $given = self::localeOptions($filter);
        $locale = Zend_Locale::findLocale($given['locale']);
        $timeFormat = $given['date_format'] === null ? Zend_Locale_Format::getTimeFormat($locale) : null;
        return [['name' => 'Zf1LocalizedToNormalized', 'options' => Plain::withoutNulls([
            'locale' => $locale,
            'style' => LocaleData::numberStyle($locale),
            'dateStyle' => LocaleData::dateStyle($given['date_format'], $locale),
            'timeStyle' => $timeFormat === null ? null : LocaleData::dateStyle($timeFormat, $locale),
            'precision' => $given['precision'] === null ? null : (int) $given['precision'],
        ])]];
    }
}
