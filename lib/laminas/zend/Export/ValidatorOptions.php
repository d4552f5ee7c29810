<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Closure;
use ReflectionClass;
use Xnode\Core\LeftToServer;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Property;
use Zend_Locale;
use Zend_Validate_Hostname;
use Zend_Validate_Ip;

/**
 * The page's rule for each validator, and the options that it gets. Nothing else of a validator leaves the server.
 * A name that doesn't start with Zf1 is Laminas's rule, which gives the same answers.
 *
 * @internal
 */
final class ValidatorOptions
{
    public function __construct(private readonly Policy $policy) {}

    /** @return array<class-string, array{string, Closure(object): array<string, mixed>}> */
    public function readers(): array
    {
        $none = static fn(): array => [];
        $readers = [
            'Alnum' => ['Zf1Alnum', self::letters(...)],
            'Alpha' => ['Zf1Alpha', self::letters(...)],
            'Barcode' => ['Barcode', self::barcode(...)],
            'Between' => ['Zf1Between', static fn(object $rule): array => [
                'min' => self::exact($rule->getMin()),
                'max' => self::exact($rule->getMax()),
                'inclusive' => (bool) $rule->getInclusive(),
            ]],
            'Ccnum' => ['Zf1Ccnum', $none],
            'CreditCard' => ['Zf1CreditCard', self::creditCard(...)],
            'Date' => ['Zf1Date', LocaleData::date(...)],
            'Digits' => ['Digits', $none],
            'EmailAddress' => ['Zf1EmailAddress', fn(object $rule): array => [
                'host' => $rule->getDomainCheck() ? $this->hostname($rule->getHostnameValidator(), true) : null,
            ]],
            'File_Crc32' => ['File\Crc32', self::hashes(...)],
            'File_ExcludeExtension' => ['Zf1FileExtension', static fn(object $rule): array
                => self::extension($rule) + ['excludes' => true]],
            'File_ExcludeMimeType' => ['File\ExcludeMimeType', self::mimeType(...)],
            'File_Extension' => ['Zf1FileExtension', self::extension(...)],
            'File_FilesSize' => ['Zf1FilesSize', self::size(...)],
            'File_Hash' => ['File\Hash', self::hash(...)],
            'File_ImageSize' => ['File\ImageSize', self::imageSize(...)],
            'File_IsCompressed' => ['File\IsCompressed', self::mimeType(...)],
            'File_IsImage' => ['File\IsImage', self::mimeType(...)],
            'File_Md5' => ['File\Md5', self::hashes(...)],
            'File_MimeType' => ['File\MimeType', self::mimeType(...)],
            'File_Sha1' => ['File\Sha1', self::hashes(...)],
            'File_Size' => ['Zf1FileSize', self::size(...)],
            'File_WordCount' => ['File\WordCount', self::limits(...)],
            'Float' => ['Zf1Float', static fn(object $rule): array
                => ['style' => LocaleData::numberStyle($rule->getLocale())]],
            'GreaterThan' => ['Zf1GreaterThan', static fn(object $rule): array
                => ['min' => self::exact($rule->getMin())]],
            'Hex' => ['Hex', $none],
            'Hostname' => ['Zf1Hostname', $this->hostname(...)],
            'Iban' => ['Zf1Iban', self::iban(...)],
            'Identical' => ['Zf1Identical', static fn(object $rule): array
                => ['token' => $rule->getToken(), 'strict' => (bool) $rule->getStrict()]],
            'InArray' => ['Zf1InArray', self::inArray(...)],
            'Int' => ['Zf1Int', LocaleData::int(...)],
            'Ip' => ['Zf1Ip', static fn(object $rule): array => $rule->getOptions()],
            'Isbn' => ['Isbn', static fn(object $rule): array
                => ['type' => (string) $rule->getType(), 'separator' => (string) $rule->getSeparator()]],
            'Ldap_Dn' => ['Zf1LdapDn', $none],
            'LessThan' => ['Zf1LessThan', static fn(object $rule): array => ['max' => self::exact($rule->getMax())]],
            'NotEmpty' => ['Zf1NotEmpty', static fn(object $rule): array => ['type' => $rule->getType()]],
            'PostCode' => ['Zf1PostCode', static fn(object $rule): array => ['pattern' => $rule->getFormat()]],
            'Regex' => ['Regex', static fn(object $rule): array => ['pattern' => $rule->getPattern()]],
            'Sitemap_Changefreq' => ['SitemapChangefreq', $none],
            'Sitemap_Lastmod' => ['SitemapLastmod', $none],
            'Sitemap_Loc' => ['Zf1SitemapLoc', $none],
            'Sitemap_Priority' => ['SitemapPriority', $none],
            'StringLength' => ['Zf1StringLength', self::stringLength(...)],
        ];
        return array_combine(preg_replace('/^/', 'Zend_Validate_', array_keys($readers)), $readers);
    }

    /** JavaScript would round a long integer, and compares it exactly as text. */
    private static function exact(mixed $value): mixed
    {
        return is_int($value) && abs($value) > 2 ** 53 ? (string) $value : $value;
    }

    private static function letters(object $rule): array
    {
        return array_filter([
            'allowWhiteSpace' => $rule->getAllowWhiteSpace(),
            'asciiOnly' => LocaleData::isAsciiOnly(),
        ]);
    }

    private static function limits(object $rule): array
    {
        return ['min' => $rule->getMin(), 'max' => $rule->getMax()];
    }

    private static function stringLength(object $rule): array
    {
        $encoding = $rule->getEncoding() ?? iconv_get_encoding('internal_encoding');
        // Another encoding never gives fewer characters than the page counts, and may give more.
        return LocaleData::isUtf8($encoding) ? self::limits($rule) : ['max' => $rule->getMax()];
    }

    private static function inArray(object $rule): array
    {
        $haystack = array_values($rule->getHaystack());
        if ($rule->getRecursive()) {
            $leaves = [];
            array_walk_recursive($haystack, static function (mixed $item) use (&$leaves): void {
                $leaves[] = $item;
            });
            $haystack = $leaves;
        }
        return $rule->getStrict()
            ? ['haystack' => $haystack, 'strict' => true]
            : ['haystack' => array_map(self::exact(...), $haystack)];
    }

    private static function barcode(object $rule): array
    {
        if (preg_match('/^Zend_Validate_Barcode_(\w+)$/', $rule->getAdapter()::class, $name) !== 1) {
            throw new LeftToServer('It has a barcode adapter of its own.');
        }
        return ['adapter' => $name[1], 'useChecksum' => $rule->getChecksum() && $name[1] !== 'Code93'];
    }

    private static function creditCard(object $rule): array
    {
        $card = static fn(string $type): array => [
            'prefixes' => Property::read($rule, '_cardType')[$type],
            'lengths' => Property::read($rule, '_cardLength')[$type],
        ];
        return ['cards' => array_map($card, array_values($rule->getType()))];
    }

    private static function iban(object $rule): array
    {
        $country = $rule->getLocale() ? (string) (new Zend_Locale($rule->getLocale()))->getRegion() : null;
        $patterns = [];
        foreach (Property::read($rule, '_ibanregex') as $code => $pattern) {
            if (preg_match('~^/\^([][{}A-Z\d-]+)\$/$~D', $pattern, $body) !== 1) {
                throw new LeftToServer("It has a pattern of its own for {$code}.");
            }
            $patterns += $country === null || $country === $code ? [$code => $body[1]] : [];
        }
        return ['patterns' => $patterns, 'country' => $country];
    }

    private function hostname(Zend_Validate_Hostname $rule, bool $isInner = false): array
    {
        $ip = $rule->getIpValidator();
        $this->policy->refuseOverrides($ip, Zend_Validate_Ip::class, BuiltIn::workingMethods(Zend_Validate_Ip::class));
        if ($isInner) {
            $class = Zend_Validate_Hostname::class;
            $this->policy->refuseOverrides($rule, $class, BuiltIn::workingMethods($class));
        }
        $known = (new ReflectionClass(Zend_Validate_Hostname::class))->getDefaultProperties()['_validTlds'];
        if ($rule->getValidateTld() && Property::read($rule, '_validTlds') !== $known) {
            throw new LeftToServer('It has top-level domains of its own.');
        }
        $idnTlds = $rule->getValidateIdn() ? array_keys(Property::read($rule, '_validIdns')) : [];
        return $ip->getOptions() + [
            'allow' => (int) $rule->getAllow(),
            'tld' => (bool) $rule->getValidateTld(),
            'idnTlds' => strtolower(implode(' ', $idnTlds)),
        ];
    }

    private static function extension(object $rule): array
    {
        return ['extensions' => array_values($rule->getExtension()), 'case' => (bool) $rule->getCase()];
    }

    private static function size(object $rule): array
    {
        return [
            'min' => $rule->getMin(true),
            'max' => $rule->getMax(true),
            'useByteString' => (bool) $rule->useByteString(),
        ];
    }

    private static function imageSize(object $rule): array
    {
        $limits = $rule->getImageMin() + $rule->getImageMax();
        return [
            'minWidth' => $limits['minwidth'],
            'maxWidth' => $limits['maxwidth'],
            'minHeight' => $limits['minheight'],
            'maxHeight' => $limits['maxheight'],
        ];
    }

    private static function mimeType(object $rule): array
    {
        $magicFile = Property::read($rule, '_magicfile');
        $isOwn = $magicFile && ! in_array($magicFile, Property::read($rule, '_magicFiles'), true);
        if ($isOwn || ! class_exists('finfo')) {
            throw new LeftToServer("It doesn't tell types apart by PHP's own table.");
        }
        return ['mimeType' => array_values($rule->getMimeType(true))];
    }

    private static function hash(object $rule): array
    {
        $algorithms = array_values(array_unique($rule->getHash()));
        return count($algorithms) === 1
            ? ['algorithm' => $algorithms[0]] + self::hashes($rule)
            : throw new LeftToServer('It has hashes of several algorithms.');
    }

    private static function hashes(object $rule): array
    {
        return ['hash' => array_map(strval(...), array_keys($rule->getHash()))];
    }
}
