<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Laminas\Filter;
use Laminas\Filter\Word;
use Laminas\I18n\Filter as I18n;
use NumberFormatter;
use Xnode\Core\LeftToServer;
use Xnode\Core\Reflection\Property;

/**
 * The filters that the page can run, each with the options that may leave the server. Nothing else of one does.
 * As in ValidatorOptions, an option is read as the filter itself reads it.
 *
 * @internal
 */
final class FilterOptions
{
    /** @return array<class-string, Closure> Each gives a filter's options, or throws LeftToServer. */
    public static function readers(): array
    {
        $none = static fn(): array => [];
        return [
            Filter\AllowList::class => self::listed(...),
            Filter\BaseName::class => $none,
            Filter\Boolean::class => static fn(Filter\Boolean $filter): array => [
                'type' => $filter->getType(),
                'casting' => (bool) $filter->getCasting(),
                'translations' => Property::read($filter, 'options')['translations'] ?: null,
            ],
            Filter\DataUnitFormatter::class => static fn(Filter\DataUnitFormatter $filter): array => [
                'unit' => $filter->getOptions()['unit'],
                'mode' => $filter->getOptions()['mode'],
                'precision' => $filter->getOptions()['precision'],
                'prefixes' => $filter->getOptions()['prefixes'] ?: null,
            ],
            Filter\DateSelect::class => self::dateSelect(...),
            Filter\DateTimeFormatter::class => self::dateTimeFormatter(...),
            Filter\DateTimeSelect::class => self::dateSelect(...),
            Filter\DenyList::class => self::listed(...),
            Filter\Digits::class => $none,
            Filter\Dir::class => $none,
            Filter\ForceUriScheme::class => static fn(Filter\ForceUriScheme $filter): array => [
                'scheme' => Property::read($filter, 'scheme'),
            ],
            Filter\HtmlEntities::class => static fn(Filter\HtmlEntities $filter): array => [
                'quoteStyle' => $filter->getQuoteStyle(),
                'doubleQuote' => (bool) $filter->getDoubleQuote(),
            ] + self::encoding($filter),
            Filter\Inflector::class => static fn(Filter\Inflector $filter): array => [
                'target' => (string) Property::read($filter, 'target'),
                'targetReplacementIdentifier' => Property::read($filter, 'targetReplacementIdentifier'),
            ],
            Filter\MonthSelect::class => self::dateSelect(...),
            Filter\PregReplace::class => static fn(Filter\PregReplace $filter): array => [
                'pattern' => Property::read($filter, 'options')['pattern'],
                'replacement' => Property::read($filter, 'options')['replacement'],
            ],
            Filter\StringPrefix::class => static fn(Filter\StringPrefix $filter): array => [
                'prefix' => $filter->getPrefix(),
            ],
            Filter\StringSuffix::class => static fn(Filter\StringSuffix $filter): array => [
                'suffix' => $filter->getSuffix(),
            ],
            Filter\StringToLower::class => self::encoding(...),
            Filter\StringToUpper::class => self::encoding(...),
            Filter\StringTrim::class => static fn(Filter\StringTrim $filter): array => [
                'charlist' => Property::read($filter, 'options')['charlist'] ?? null,
            ],
            Filter\StripNewlines::class => $none,
            Filter\StripTags::class => static fn(Filter\StripTags $filter): array => [
                'allowTags' => array_map(array_keys(...), Property::read($filter, 'tagsAllowed')) ?: null,
                'allowAttribs' => array_keys(Property::read($filter, 'attributesAllowed')) ?: null,
            ],
            Filter\ToFloat::class => $none,
            Filter\ToInt::class => $none,
            Filter\ToNull::class => static fn(Filter\ToNull $filter): array => ['type' => $filter->getType()],
            Filter\UpperCaseWords::class => self::encoding(...),
            Filter\UriNormalize::class => static fn(Filter\UriNormalize $filter): array => [
                'defaultScheme' => Property::read($filter, 'defaultScheme'),
                'enforcedScheme' => Property::read($filter, 'enforcedScheme'),
            ],
            // The other word filters extend these, and differ only in their separators.
            Word\CamelCaseToSeparator::class => self::separator(...),
            Word\DashToSeparator::class => self::separator(...),
            Word\SeparatorToCamelCase::class => self::separator(...),
            Word\SeparatorToSeparator::class => static fn(Word\SeparatorToSeparator $filter): array => [
                'searchSeparator' => Property::read($filter, 'searchSeparator'),
                'replacementSeparator' => Property::read($filter, 'replacementSeparator'),
            ],
            Word\UnderscoreToStudlyCase::class => $none,
            I18n\Alnum::class => self::letters(...),
            I18n\Alpha::class => self::letters(...),
            I18n\NumberFormat::class => self::number(...),
            I18n\NumberParse::class => self::number(...),
        ];
    }

    private static function dateSelect(Filter\AbstractDateDropdown $filter): array
    {
        if ($filter->isNullOnAllEmpty() && ! $filter instanceof Filter\DateTimeSelect) {
            throw new LeftToServer('With null_on_all_empty, Laminas turns every date into null.');
        }
        return [
            'nullOnEmpty' => $filter->isNullOnEmpty() ? true : null,
            'nullOnAllEmpty' => $filter->isNullOnAllEmpty() ? true : null,
        ];
    }

    private static function dateTimeFormatter(Filter\DateTimeFormatter $filter): array
    {
        $zone = date_default_timezone_get();
        return $zone === 'UTC'
            ? ['format' => Property::read($filter, 'format')]
            : throw new LeftToServer("It reads dates in the server's time zone, {$zone}. The page knows only UTC.");
    }

    private static function encoding(Filter\AbstractUnicode|Filter\HtmlEntities $filter): array
    {
        $encoding = $filter->getEncoding() ?? 'UTF-8';
        return strcasecmp($encoding, 'UTF-8') === 0 ? [] : throw new LeftToServer("It reads text as {$encoding}.");
    }

    private static function letters(I18n\Alnum $filter): array
    {
        return [
            'allowWhiteSpace' => (bool) Property::read($filter, 'options')['allow_white_space'],
            'locale' => $filter->getLocale(),
        ];
    }

    private static function listed(Filter\AllowList|Filter\DenyList $filter): array
    {
        return ['list' => array_values($filter->getList()), 'strict' => (bool) $filter->getStrict()];
    }

    private static function number(I18n\NumberParse $filter): array
    {
        $usual = new NumberFormatter($filter->getLocale(), $filter->getStyle());
        $traits = static fn(NumberFormatter $formatter): array => [
            $formatter->getPattern(),
            $formatter->format(-1234567.891),
            $formatter->getAttribute(NumberFormatter::LENIENT_PARSE),
        ];
        if ($traits($filter->getFormatter()) !== $traits($usual)) {
            throw new LeftToServer('It has a NumberFormatter of its own.');
        }
        return ['locale' => $filter->getLocale(), 'style' => $filter->getStyle(), 'type' => $filter->getType()];
    }

    private static function separator(Word\AbstractSeparator $filter): array
    {
        return ['separator' => Property::read($filter, 'separator')];
    }
}
