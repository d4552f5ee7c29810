<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Filter\Boolean;
use Laminas\Filter\ToNull;
use Laminas\Validator\NotEmpty;
use NumberFormatter;
use Xnode\Core\Report;

/**
 * To the page a whole number is an int, even where a filter has made it a float. This rewrites the rules behind such a
 * filter, so that they treat the page's ints as the server treats its floats.
 *
 * @internal
 */
final class WholeFloats
{
    /** The flags for ints and for floats in the `type` of the rules that look for a zero. */
    private const FLAGS = [
        'Boolean' => [Boolean::TYPE_INTEGER, Boolean::TYPE_FLOAT],
        'NotEmpty' => [NotEmpty::INTEGER, NotEmpty::FLOAT],
        'ToNull' => [ToNull::TYPE_INTEGER, ToNull::TYPE_FLOAT],
    ];

    /** The filters that do one thing with an int and another with a float, whatever their options. */
    private const TELLING_APART = ['DateTimeFormatter', 'Digits'];

    private const REASON = 'It gets a float from an earlier filter, which the page would take for an int.';

    public function __construct(private readonly Report $report, private readonly Place $place) {}

    /**
     * @param list<array<string, mixed>> $filters An input's written filters, in the order in which they run.
     * @param list<array<string, mixed>> $validators
     * @return array{filters: list<array<string, mixed>>, validators: list<array<string, mixed>>}
     */
    public function follow(array $filters, array $validators): array
    {
        // The filter that made the value a number.
        $maker = null;
        foreach ($filters as $index => $filter) {
            if ($maker !== null && $maker !== 'ToInt') {
                $filters[$index] = in_array($filter['name'], self::TELLING_APART, true)
                    ? $this->leave($filter['name'])
                    : self::forFloats($filter, false);
            }
            $maker = match ($filter['name']) {
                'ToInt', 'ToFloat' => $filter['name'],
                'NumberParse', 'NumberFormat' => $maker ?? self::parser($filter),
                default => $maker,
            };
        }
        if ($maker !== null && $maker !== 'ToInt') {
            // A parser passes on an int that came as JSON.
            $validators = self::forFloats($validators, $maker !== 'ToFloat');
        }
        return ['filters' => $filters, 'validators' => $validators];
    }

    private function leave(string $name): array
    {
        return $this->report->leaveRule($this->place->name, $name, self::REASON);
    }

    /** A parser of an integer type is as good as ToInt. */
    private static function parser(array $filter): string
    {
        return ($filter['options']['type'] ?? null) === NumberFormatter::TYPE_DOUBLE ? $filter['name'] : 'ToInt';
    }

    /** A rule or a list of them, with the rules inside. With `$mayBeInt`, a zero is empty only if both kinds are. */
    private static function forFloats(array $rules, bool $mayBeInt): array
    {
        $flags = is_string($rules['name'] ?? null) ? self::FLAGS[$rules['name']] ?? null : null;
        $type = $rules['options']['type'] ?? null;
        if ($flags !== null && is_int($type)) {
            [$int, $float] = $flags;
            $isZeroEmpty = ($type & $float) !== 0 && (! $mayBeInt || ($type & $int) !== 0);
            $rules['options']['type'] = $isZeroEmpty ? $type | $int : $type & ~$int;
            return $rules;
        }
        return array_map(
            static fn(mixed $part): mixed => is_array($part) ? self::forFloats($part, $mayBeInt) : $part,
            $rules,
        );
    }
}
