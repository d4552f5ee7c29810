<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Filter\AbstractDateDropdown;
use ReflectionClass;
use ReflectionMethod;
use Xnode\Core\LeftToServer;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Lineage;
use Xnode\Core\Reflection\Property;

/**
 * Finds the Laminas validator or filter that a rule behaves as.
 *
 * @internal
 */
final class BuiltIn
{
    /** Public methods that do a rule's work. Its other public methods set and get options. */
    private const WORKING_METHODS = ['isValid', 'filter', 'getMessages', 'getIterator'];

    /** Data that a subclass may replace, and of which the page has its own copy. */
    private const TABLES = [
        'cardLength',
        'cardType',
        'changeFreqs',
        'expectedInputs',
        'ibanRegex',
        'idnLength',
        'sepaCountries',
        'validIdns',
        'validTlds',
    ];

    private const SERVERS_OWN = [
        '/\\\\Csrf$/' => 'Only the server knows the CSRF token.',
        '/\\\\Captcha\\\\/' => 'Only the server can check a captcha.',
        '/\\\\Db\\\\/' => 'It asks the database.',
        '/\\\\(UndisclosedPassword|HostWithPublicIPv4Address)$/' => 'It asks another server.',
        '/\\\\File\\\\|\\\\RealPath$/' => "It uses the server's disk.",
        '/\\\\DateTime$/' => 'It reads dates with ICU, which the page lacks.',
        '/\\\\Callback$/' => 'It runs the application\'s own code. To run it in the page, add it to "described".',
    ];

    /**
     * @param list<class-string> $known The classes that the page can run.
     * @return array{class-string, string|null} The class, and the doubt that a subclass raises.
     * @throws LeftToServer
     */
    public static function behind(object $rule, array $known, Policy $policy): array
    {
        $base = Lineage::nearest($rule, $known) ?? throw new LeftToServer(self::whyUnknown($rule));
        if ($rule::class === $base) {
            return [$base, null];
        }
        $class = new ReflectionClass($base);
        $tables = $rule instanceof AbstractDateDropdown ? [...self::TABLES, 'format'] : self::TABLES;
        foreach (array_filter($tables, $class->hasProperty(...)) as $name) {
            $table = $class->getProperty($name);
            $own = $table->isStatic() ? Property::readStatic($rule, $name) : Property::read($rule, $name);
            if ($own !== $table->getDefaultValue()) {
                throw new LeftToServer("It has its own \${$name}.");
            }
        }
        $policy->refuseReplacement($rule, $base);
        $inner = array_column($class->getMethods(ReflectionMethod::IS_PROTECTED), 'name');
        $fromData = (new RulesFromData($policy))->doubt($rule, $base);
        return [$base, $policy->doubtOverrides($rule, $base, [...self::WORKING_METHODS, ...$inner]) ?? $fromData];
    }

    /** The name that a spec uses: `Laminas\Validator\File\Size` is `File\Size`. */
    public static function shortName(string $class): string
    {
        return preg_replace('/^Laminas\\\\(I18n\\\\)?(Validator|Filter)\\\\/', '', $class);
    }

    /**
     * @param array<class-string, mixed> $byClass
     * @return list<string>
     */
    public static function shortNames(array $byClass): array
    {
        return array_map(self::shortName(...), array_keys($byClass));
    }

    private static function whyUnknown(object $rule): string
    {
        foreach ([$rule::class, ...array_values(class_parents($rule))] as $class) {
            foreach (self::SERVERS_OWN as $pattern => $reason) {
                if (str_starts_with($class, 'Laminas\\') && preg_match($pattern, $class) === 1) {
                    return $reason;
                }
            }
        }
        return 'The page has no such rule. To give it one, add the class to "described".';
    }
}
