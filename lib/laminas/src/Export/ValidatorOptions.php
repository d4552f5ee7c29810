<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use DateTimeInterface;
use Laminas\I18n\Validator as I18n;
use Laminas\Stdlib\StringWrapper\Intl;
use Laminas\Uri;
use Laminas\Validator;
use Locale;
use UnitEnum;
use Xnode\Core\LeftToServer;
use Xnode\Core\Reflection\Property;

/**
 * The validators that the page can run, each with the options that may leave the server. Nothing else of one does.
 *
 * An option is read as the validator's own isValid() reads it: through the getter, which a subclass may override, or
 * from the property where isValid() passes the getter by.
 *
 * @internal
 */
final class ValidatorOptions
{
    private const LARGEST_EXACT_INTEGER = 2 ** 53;

    /** @return array<class-string, Closure> Each gives a validator's options, or throws LeftToServer. */
    public static function readers(): array
    {
        $none = static fn(): array => [];
        return [
            Validator\Barcode::class => self::barcode(...),
            Validator\Between::class => self::between(...),
            Validator\Bitwise::class => self::properties('control', 'operator', 'strict'),
            Validator\BusinessIdentifierCode::class => $none,
            Validator\CreditCard::class => self::creditCard(...),
            Validator\Date::class => self::date(...),
            Validator\DateComparison::class => self::dateComparison(...),
            Validator\DateStep::class => self::dateStep(...),
            Validator\Digits::class => $none,
            Validator\EmailAddress::class => self::emailAddress(...),
            Validator\Explode::class => static fn(Validator\Explode $rule): array => [
                'breakOnFirstFailure' => (bool) $rule->isBreakOnFirstFailure(),
            ],
            Validator\GpsPoint::class => $none,
            Validator\GreaterThan::class => self::bound('min'),
            Validator\Hex::class => $none,
            Validator\Hostname::class => static fn(Validator\Hostname $rule): array => [
                'allow' => (int) $rule->getAllow(),
                'useTldCheck' => (bool) $rule->getTldCheck(),
                'useIdnCheck' => (bool) $rule->getIdnCheck(),
            ],
            Validator\Iban::class => static fn(Validator\Iban $rule): array => [
                'countryCode' => $rule->getCountryCode(),
                'allowNonSepa' => (bool) Property::read($rule, 'allowNonSepa'),
            ],
            Validator\Identical::class => static fn(Validator\Identical $rule): array => [
                'token' => $rule->getToken(),
                'strict' => (bool) $rule->getStrict(),
                'literal' => (bool) $rule->getLiteral(),
            ],
            Validator\InArray::class => self::inArray(...),
            Validator\Ip::class => static fn(Validator\Ip $rule): array => array_map(
                boolval(...),
                self::options('allowipv4', 'allowipv6', 'allowipvfuture', 'allowliteral')($rule),
            ),
            Validator\IsArray::class => $none,
            Validator\Isbn::class => static fn(Validator\Isbn $rule): array => [
                'type' => $rule->getType(),
                'separator' => $rule->getSeparator(),
            ],
            Validator\IsCountable::class => static fn(Validator\IsCountable $rule): array => [
                'count' => $rule->getCount(),
                'min' => $rule->getMin(),
                'max' => $rule->getMax(),
            ],
            Validator\IsInstanceOf::class => self::properties('className'),
            Validator\IsJsonString::class => self::properties('allow', 'maxDepth'),
            Validator\LessThan::class => self::bound('max'),
            Validator\NotEmpty::class => static fn(Validator\NotEmpty $rule): array => ['type' => $rule->getType()],
            Validator\NumberComparison::class => self::options('min', 'max', 'inclusiveMin', 'inclusiveMax'),
            Validator\Regex::class => self::properties('pattern'),
            Validator\Sitemap\Changefreq::class => $none,
            Validator\Sitemap\Lastmod::class => $none,
            Validator\Sitemap\Loc::class => $none,
            Validator\Sitemap\Priority::class => $none,
            Validator\Step::class => self::properties('baseValue', 'step'),
            Validator\StringLength::class => self::stringLength(...),
            Validator\Timezone::class => self::options('type'),
            Validator\Uri::class => self::uri(...),
            Validator\Uuid::class => $none,
            I18n\Alnum::class => self::letters(...),
            I18n\Alpha::class => self::letters(...),
            I18n\CountryCode::class => $none,
            I18n\IsFloat::class => static fn(I18n\IsFloat $rule): array => ['locale' => $rule->getLocale()],
            I18n\IsInt::class => static fn(I18n\IsInt $rule): array => [
                'locale' => $rule->getLocale(),
                'strict' => (bool) Property::read($rule, 'strict'),
            ],
            I18n\PhoneNumber::class => self::phoneNumber(...),
            I18n\PostCode::class => self::postCode(...),
        ] + FileValidatorOptions::readers();
    }

    /** Whether the server counts characters as the page does. Without ext-intl it counts code points or bytes. */
    public static function countsAsThePage(Validator\StringLength $rule): bool
    {
        return $rule->getStringWrapper() instanceof Intl;
    }

    private static function properties(string ...$names): Closure
    {
        return static fn(object $rule): array => array_combine(
            $names,
            array_map(static fn(string $name): mixed => Property::read($rule, $name), $names),
        );
    }

    private static function options(string ...$names): Closure
    {
        return static fn(object $rule): array => array_intersect_key(
            Property::read($rule, 'options'),
            array_flip($names),
        );
    }

    private static function bound(string $name): Closure
    {
        return static fn(object $rule): array => [
            $name => Property::read($rule, $name) ?? throw new LeftToServer("Its {$name} is null."),
            'inclusive' => (bool) Property::read($rule, 'inclusive'),
        ];
    }

    private static function barcode(Validator\Barcode $rule): array
    {
        $adapter = get_debug_type($rule->getAdapter());
        if (preg_match('/^Laminas\\\\Validator\\\\Barcode\\\\(\w+)$/D', $adapter, $match) !== 1) {
            throw new LeftToServer("Its adapter is the application's own.");
        }
        return ['adapter' => $match[1], 'useChecksum' => (bool) $rule->useChecksum(null)];
    }

    private static function between(Validator\Between $rule): array
    {
        // JSON has no infinity, but both sides read such a number as one.
        $written = static fn(mixed $bound): mixed => match ($bound) {
            INF => '9e999',
            -INF => '-9e999',
            default => $bound,
        };
        return [
            'min' => $written($rule->getMin()),
            'max' => $written($rule->getMax()),
            'inclusive' => (bool) $rule->getInclusive(),
        ];
    }

    private static function creditCard(Validator\CreditCard $rule): array
    {
        return ['type' => array_values($rule->getType())];
    }

    private static function date(Validator\Date $rule): array
    {
        $format = Property::read($rule, 'format');
        if ($rule->isStrict() && $rule->getFormat() !== $format) {
            throw new LeftToServer('It reads a date in one format and compares it in another.');
        }
        return ['format' => $format, 'strict' => $rule->isStrict() ?: null];
    }

    private static function dateComparison(Validator\DateComparison $rule): array
    {
        return [
            'min' => Property::read($rule, 'min')?->format('Y-m-d\TH:i:s'),
            'max' => Property::read($rule, 'max')?->format('Y-m-d\TH:i:s'),
        ] + self::properties('inclusiveMin', 'inclusiveMax', 'inputFormat')($rule);
    }

    private static function dateStep(Validator\DateStep $rule): array
    {
        $base = Property::read($rule, 'baseValue');
        if ((fn(): mixed => $this->convertToDateTime($base, false))->call($rule) === false) {
            throw new LeftToServer("Its baseValue isn't in its format, so Laminas refuses every date.");
        }
        if ($base instanceof DateTimeInterface) {
            $base = ['date' => $base->format('Y-m-d H:i:s.u'), 'timezone' => $base->format('e')];
        }
        return self::date($rule) + ['baseValue' => $base, 'step' => $rule->getStep()->format('P%yY%mM%dDT%hH%iM%sS')];
    }

    private static function emailAddress(Validator\EmailAddress $rule): array
    {
        return [
            'useDomainCheck' => (bool) Property::read($rule, 'options')['useDomainCheck'],
            'strict' => (bool) $rule->getOption('strict'),
        ];
    }

    private static function inArray(Validator\InArray $rule): array
    {
        $strict = Property::read($rule, 'strict');
        $haystack = array_values($rule->getHaystack());
        // No text equals an enum's case. The `true` of a Boolean filter does, but it equals any truthy item too.
        $plainItems = array_filter($haystack, static fn(mixed $item): bool => ! $item instanceof UnitEnum);
        $haystack = array_filter($plainItems) === [] ? $haystack : array_values($plainItems);
        array_walk_recursive($haystack, static function (mixed $item): void {
            if (is_int($item) && abs($item) > self::LARGEST_EXACT_INTEGER) {
                throw new LeftToServer('It holds an integer that is too large for JavaScript.');
            }
        });
        return ['haystack' => $haystack, 'strict' => $strict, 'recursive' => $rule->getRecursive() ?: null];
    }

    private static function letters(I18n\Alnum $rule): array
    {
        return ['allowWhiteSpace' => (bool) $rule->getAllowWhiteSpace()];
    }

    private static function phoneNumber(I18n\PhoneNumber $rule): array
    {
        $country = strtoupper((string) $rule->getCountry());
        $table = (fn(): mixed => $this->loadPattern($country))->call($rule)
            ?: throw new LeftToServer('Its country comes from another field, or is unknown.');
        $types = array_values(Property::read($rule, 'allowedTypes'));
        $allowed = static fn(array $patterns): array => array_intersect_key($patterns, array_flip($types));
        return [
            'country' => $country,
            'code' => $table['code'],
            'patterns' => [
                'national' => $allowed($table['patterns']['national']),
                'possible' => $rule->allowPossible() ? $allowed($table['patterns']['possible']) : [],
            ],
            'allowedTypes' => $types,
            'allowPossible' => (bool) $rule->allowPossible(),
        ];
    }

    private static function postCode(I18n\PostCode $rule): array
    {
        $format = (string) $rule->getFormat();
        if ($format === '') {
            $region = Locale::getRegion((string) $rule->getLocale());
            $format = Property::readStatic($rule, 'postCodeRegex')[$region]
                ?? throw new LeftToServer('Laminas has no pattern for its locale.');
        }
        $opening = str_starts_with($format, '/') ? '' : '/^';
        $closing = str_ends_with($format, '/') ? '' : '$/';
        return ['format' => $opening . $format . $closing];
    }

    private static function stringLength(Validator\StringLength $rule): array
    {
        // This validator passes when it has written no message, so a bound without a template is no bound.
        // No way of counting gives less than the page's, so the maximum holds whichever the server uses.
        $hasMin = Messages::has($rule, $rule::TOO_SHORT) && self::countsAsThePage($rule);
        return [
            'min' => $hasMin ? $rule->getMin() : null,
            'max' => Messages::has($rule, $rule::TOO_LONG) ? $rule->getMax() : null,
        ];
    }

    private static function uri(Validator\Uri $rule): array
    {
        $handler = get_debug_type($rule->getUriHandler());
        if ($handler !== Uri\Uri::class && $handler !== Uri\Http::class) {
            throw new LeftToServer("The page lacks its handler, {$handler}.");
        }
        return self::properties('allowRelative', 'allowAbsolute')($rule)
            + ['uriHandler' => $handler === Uri\Http::class ? $handler : null];
    }
}
