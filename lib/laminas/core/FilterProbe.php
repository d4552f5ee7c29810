<?php

declare(strict_types=1);

namespace Xnode\Core;

use Closure;
use ErrorException;
use ReflectionClass;
use ReflectionFunction;
use Throwable;
use UnitEnum;
use Xnode\Core\Reflection\MethodSource;

/**
 * What it takes to try an application's filter on a blank, and to know whether its answer holds for every request.
 *
 * @internal
 */
final class FilterProbe
{
    /** Why a filter's answer to a blank may not hold, if it doesn't stand alone. */
    public const DOUBT = 'It leaves a blank blank now, but it reaches the request or other objects, '
        . 'which may give it a default. If they don\'t, list the class in "trusted".';

    private const MAX_DEPTH = 8;

    private const READS_REQUEST = '/\$_(?:POST|GET|REQUEST|FILES|SESSION|COOKIE)\b|\$GLOBALS|global \$|filter_input/';

    /**
     * What `$work` gives, or null if it throws or warns. Nothing of it reaches the page or the log.
     *
     * @template T
     * @param callable(): T $work
     * @return T|null
     */
    public static function quietly(callable $work): mixed
    {
        set_error_handler(static function (int $level, string $message): bool {
            $isHarmless = ($level & (E_DEPRECATED | E_USER_DEPRECATED)) !== 0 || (error_reporting() & $level) === 0;
            return $isHarmless || throw new ErrorException($message, 0, $level);
        });
        ob_start();
        try {
            return $work();
        } catch (Throwable) {
            return null;
        } finally {
            ob_end_clean();
            restore_error_handler();
        }
    }

    /**
     * Whether a filter goes only by its value and its options. One that makes a slug from the posted title doesn't.
     *
     * @param class-string $filterType The framework's interface of filters. Any other object may lead to the request.
     */
    public static function standsAlone(mixed $filter, string $filterType, int $depth = 0): bool
    {
        if ($filter instanceof Closure) {
            $closure = new ReflectionFunction($filter);
            $code = MethodSource::lines($closure) ?? ($closure->getClosureThis() ? '$this' : '');
            $isClosed = ! str_contains($code, '$this') && preg_match(self::READS_REQUEST, $code) === 0;
            $held = $closure->getStaticVariables();
        } elseif ($filter instanceof $filterType) {
            $isClosed = ! self::readsRequest(new ReflectionClass($filter));
            $held = get_mangled_object_vars($filter);
        } else {
            $isClosed = ! is_object($filter) || $filter instanceof UnitEnum;
            $held = is_array($filter) ? $filter : [];
        }
        foreach ($isClosed ? $held : [] as $item) {
            if ($depth > self::MAX_DEPTH || ! self::standsAlone($item, $filterType, $depth + 1)) {
                return false;
            }
        }
        return $isClosed;
    }

    private static function readsRequest(ReflectionClass $class): bool
    {
        $others = array_filter([$class->getParentClass(), ...array_values($class->getTraits())]);
        return preg_match(self::READS_REQUEST, (string) MethodSource::lines($class)) === 1
            || array_filter($others, self::readsRequest(...)) !== [];
    }
}
