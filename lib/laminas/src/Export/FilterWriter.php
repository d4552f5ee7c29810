<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Laminas\Filter\Callback;
use Laminas\Filter\FilterChain;
use Laminas\Filter\FilterInterface;
use Laminas\Filter\Inflector;
use Laminas\Filter\ToString;
use Laminas\Form\Element\Select;
use ReflectionFunction;
use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\NamedRule;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;

/**
 * Writes filters as a spec names them.
 *
 * @internal
 */
final class FilterWriter
{
    private const MAX_DEPTH = 16;

    /** @var array<class-string, Closure> */
    private readonly array $readers;

    public function __construct(private readonly Policy $policy, private readonly Report $report)
    {
        $this->readers = FilterOptions::readers();
    }

    /**
     * A filter's entries. Those of a chain, and of the chains inside it, come in the order in which they run.
     *
     * @return list<array<string, mixed>>
     */
    public function entries(mixed $filter, Place $place, int $depth = 0): array
    {
        $filter = self::asObject($filter);
        if ($this->policy->isPrivateRule($filter)) {
            return [$this->leave($place, 'Private', Policy::PRIVATE_REASON)];
        }
        try {
            if ($depth > self::MAX_DEPTH) {
                throw new LeftToServer('It is nested too deeply, or holds itself.');
            }
            return $this->write($filter, $place, $depth + 1);
        } catch (Throwable $reason) {
            return [$this->leave($place, $filter, $reason)];
        }
    }

    /** What a chain holds, as an object. It holds a filter that can't be invoked as a callable, of either kind. */
    public static function asObject(mixed $link): object
    {
        $closure = $link instanceof Closure ? new ReflectionFunction($link) : null;
        [$owner, $method] = is_array($link) ? $link : [$closure?->getClosureThis(), $closure?->name];
        if ($owner instanceof FilterInterface && $method === 'filter') {
            return $owner;
        }
        return is_object($link) ? $link : new Callback($link);
    }

    /** @return list<object> A chain's filters, in the order in which they run. */
    public static function links(FilterChain $chain): array
    {
        return array_map(self::asObject(...), iterator_to_array(clone $chain->getFilters(), false));
    }

    /** @return list<array<string, mixed>> */
    private function write(object $filter, Place $place, int $depth): array
    {
        $unselected = self::unselectedValue($filter);
        if ($unselected !== null) {
            return [['name' => 'Unselected', 'options' => ['value' => Plain::data($unselected)]]];
        }
        $description = $this->policy->describe($filter);
        if ($description !== null) {
            return array_merge(...array_map(
                fn(mixed $rule): array => $rule instanceof FilterInterface
                    ? $this->entries($rule, $place, $depth)
                    : [NamedRule::entry($rule, $this->report, $place->name, BuiltIn::shortNames($this->readers))],
                $description,
            ));
        }
        if ($filter instanceof FilterChain) {
            $this->policy->refuseOverrides($filter, FilterChain::class, ['filter', 'getIterator']);
            return $this->allEntries(self::links($filter), $place, $depth);
        }
        // This casts a scalar and lets anything else be, as a prefix does. Every script has that.
        if ($filter instanceof ToString) {
            return [['name' => 'StringPrefix', 'options' => ['prefix' => '']]];
        }
        [$class, $doubt] = BuiltIn::behind($filter, array_keys($this->readers), $this->policy);
        // A filter's work is to change the value, so one that does it in its own way leaves nothing to advise on.
        if ($doubt !== null) {
            throw new LeftToServer($doubt);
        }
        $options = Plain::data(Plain::withoutNulls($this->readers[$class]($filter)));
        if ($filter instanceof Inflector) {
            $options['rules'] = $this->inflectorRules($filter, $place, $depth);
        }
        return [['name' => BuiltIn::shortName($class)] + ($options === [] ? [] : ['options' => $options])];
    }

    /** A key with a colon holds a part's filters, and one without holds its default. */
    private function inflectorRules(Inflector $filter, Place $place, int $depth): array
    {
        $rules = [];
        foreach (Property::read($filter, 'rules') as $name => $rule) {
            if (preg_match('/^[A-Za-z_][\w-]*$/D', (string) $name) !== 1) {
                throw new LeftToServer("Laminas reads the name of its rule \"{$name}\" as a pattern.");
            }
            $rules += is_array($rule)
                ? [":{$name}" => $this->allEntries($rule, $place, $depth)]
                : [$name => Plain::data($rule)];
        }
        return $rules;
    }

    /** @return list<array<string, mixed>> */
    private function allEntries(array $filters, Place $place, int $depth): array
    {
        return array_merge(...array_map(fn(mixed $filter): array => $this->entries($filter, $place, $depth), $filters));
    }

    /** A multiple Select with a hidden input has a closure of Laminas's own, which turns this value into []. */
    private static function unselectedValue(object $filter): ?string
    {
        $callback = $filter::class === Callback::class ? $filter->getCallback() : null;
        if (! $callback instanceof Closure) {
            return null;
        }
        $closure = new ReflectionFunction($callback);
        $isSelects = $closure->getClosureScopeClass()?->name === Select::class;
        return $isSelects ? $closure->getStaticVariables()['unselectedValue'] ?? null : null;
    }

    private function leave(Place $place, object|string $rule, Throwable|string $reason): array
    {
        return $this->report->leaveRule($place->name, $rule, $reason);
    }
}
