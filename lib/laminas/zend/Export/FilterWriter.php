<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Closure;
use Throwable;
use Xnode\Core\FilterProbe;
use Xnode\Core\NamedRule;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;
use Zend_Filter;
use Zend_Filter_Interface;

/**
 * Writes an element's filters as a spec names them.
 *
 * @internal
 */
final class FilterWriter
{
    private const MAX_DEPTH = 16;

    /** Even for a blank, these may write to the disk. A chain may hold one of them. */
    private const NEVER_ASKED = '/^Zend_Filter(_File_|_Compress$|_Encrypt$|$)/';

    /** @var array<class-string, Closure> */
    private readonly array $readers;

    /** @var list<array<string, mixed>> */
    private array $unknown = [];

    public function __construct(private readonly Policy $policy, private readonly Report $report)
    {
        $this->readers = FilterOptions::readers();
    }

    /**
     * A filter that the page can't run still has an entry, which knows what it makes of a blank value. A second entry
     * lists it as the server's. That one goes among the validators: among the filters it would switch them all off.
     *
     * @param array<object> $filters
     * @return array{list<array<string, mixed>>, list<array<string, mixed>>} The filters, and those second entries.
     */
    public function write(array $filters, Control $control): array
    {
        $this->unknown = [];
        $entries = [];
        $isText = false;
        foreach ($this->all($filters, $control, 0) as $entry) {
            // Text needs no second cast.
            if ($entry['name'] !== 'Zf1ToString' || ! $isText) {
                $entries[] = $entry;
            }
            $isText = $entry === ['name' => 'Zf1ToString']
                || ($isText && in_array($entry['name'], FilterOptions::GIVE_TEXT, true));
        }
        return [$entries, $this->unknown];
    }

    /** @return list<array<string, mixed>> */
    private function all(array $filters, Control $control, int $depth): array
    {
        return array_merge(...array_map(
            fn(mixed $filter): array => is_object($filter)
                ? $this->one($filter, $control, $depth)
                : [NamedRule::entry($filter, $this->report, $control->name, FilterOptions::GIVE_TEXT)],
            array_values($filters),
        ));
    }

    /** @return list<array<string, mixed>> */
    private function one(object $filter, Control $control, int $depth): array
    {
        if ($this->policy->isPrivateRule($filter)) {
            return [$this->report->leaveRule($control->name, 'Private', Policy::PRIVATE_REASON)];
        }
        try {
            if ($depth > self::MAX_DEPTH) {
                return [$this->report->leaveRule($control->name, $filter, 'It is nested too deeply, or holds itself.')];
            }
            $description = $this->policy->describe($filter);
            if ($description === null && $filter instanceof Zend_Filter) {
                $this->policy->refuseOverrides($filter, Zend_Filter::class, ['filter']);
                $description = Property::read($filter, '_filters');
            }
            if ($description !== null) {
                return $this->all($description, $control, $depth + 1);
            }
            $class = BuiltIn::behind($filter, array_keys($this->readers));
            $this->policy->refuseOverrides($filter, $class, BuiltIn::workingMethods($class));
            $entries = Plain::data($this->readers[$class]($filter));
            if ($class === 'Zend_Filter_NormalizedToLocalized') {
                $reason = 'The page knows what it makes of a plain number, and of nothing else.';
                $this->unknown[] = $this->report->leaveRule($control->name, $filter, $reason);
            }
            return $entries;
        } catch (Throwable $reason) {
            return [$this->standIn($filter, $control, $reason)];
        }
    }

    private function standIn(object $filter, Control $control, Throwable $reason): array
    {
        $results = self::blankResults($filter);
        $isSure = $this->policy->isTrusted($filter) || FilterProbe::standsAlone($filter, Zend_Filter_Interface::class);
        if ($results === [] || (! $isSure && ! $this->policy->advice)) {
            return $this->report->leaveRule($control->name, $filter, $reason);
        }
        $this->unknown[] = $this->report->leaveRule($control->name, $filter, $reason);
        return ['name' => 'Zf1OwnFilter', 'options' => ['results' => $results]]
            + $this->report->advise($control->name, $filter, $isSure ? null : FilterProbe::DOUBT);
    }

    /**
     * Some filters give a blank value a default, so the filter is asked.
     *
     * @return list<array{?string, ?string}> Each blank value that stays blank, with what it becomes.
     */
    private static function blankResults(object $filter): array
    {
        $classes = [$filter::class, ...array_values(class_parents($filter))];
        $results = [];
        foreach (preg_grep(self::NEVER_ASKED, $classes) === [] ? ['', ' ', null] : [] as $blank) {
            $pair = FilterProbe::quietly(static fn(): array => [$blank, (clone $filter)->filter($blank)]);
            if ($pair !== null && in_array($pair[1], ['', ' ', null], true)) {
                $results[] = $pair;
            }
        }
        return $results;
    }
}
