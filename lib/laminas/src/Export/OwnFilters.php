<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Laminas\Filter\FilterChain;
use Laminas\Filter\FilterInterface;
use Laminas\Form\Element\DateSelect;
use Laminas\Form\Element\DateTimeSelect;
use Laminas\Form\Element\MonthSelect;
use Laminas\Form\ElementInterface;
use Laminas\InputFilter\FileInput;
use Laminas\InputFilter\Input;
use Laminas\Validator\NotEmpty;
use Xnode\Core\FilterProbe;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Report;

/**
 * Behind a filter that only the server can run, the page doesn't know a field's value, and so runs no validator.
 * But a blank can be tried out beforehand. This rewrites a required input as one that refuses just the blanks which its
 * filters leave blank. The page needs no special case for it.
 *
 * @internal
 */
final class OwnFilters
{
    /** The kinds of blank that the page's NotEmpty knows, each with the values that stand for it. */
    private const BLANKS = [
        NotEmpty::STRING => [''],
        NotEmpty::NULL => [null],
        NotEmpty::SPACE => [' ', "\r\n", " \t\v\f "],
    ];

    /** Even for a blank, these may write to the disk. */
    private const NEVER_ASKED = '/^Laminas\\\\Filter\\\\(File\\\\|Compress$|Encrypt$)/';

    private const MAX_DEPTH = 8;

    public function __construct(private readonly Policy $policy, private readonly Report $report) {}

    /**
     * @param array<string, mixed> $written The input as InputWriter has written it.
     * @return array<string, mixed>
     */
    public function refuseBlanks(Input $input, array $written, Place $place): array
    {
        $theServers = self::theServers($written['filters'] ?? []);
        // A file is validated before it is filtered, and with a fallback nothing is refused.
        if ($theServers === [] || ! $input->isRequired() || $input instanceof FileInput || $input->hasFallback()) {
            return $written;
        }
        [$known, $rest] = $this->split($input->getFilterChain(), $written['filters'], $place);
        if ($rest === [] || ! self::mayBeAsked($rest)) {
            return $written;
        }
        $untrusted = array_filter($rest, fn(object $filter): bool => ! $this->policy->isTrusted($filter));
        $doubt = FilterProbe::standsAlone($untrusted, FilterInterface::class) ? null : FilterProbe::DOUBT;
        if ($doubt !== null && ! $this->policy->advice) {
            return $written;
        }
        $messageFor = fn(mixed $blank): ?string => $this->messageFor($blank, $input, $rest);
        $type = 0;
        $message = null;
        foreach (self::BLANKS as $flag => $blanks) {
            // A filter may be slow, as one that hashes is. If it fills in the plainest blank, it is asked no more.
            $messages = $flag === NotEmpty::STRING || $type !== 0 ? array_map($messageFor, $blanks) : [null];
            if (! in_array(null, $messages, true)) {
                $type |= $flag;
                $message ??= $messages[0];
            }
        }
        $date = $known === [] && ($type & NotEmpty::NULL) !== 0 ? self::blankDate($place->element) : null;
        if ($date !== null && $messageFor($date['parts']) !== null) {
            $known = [['name' => $date['filter'], 'options' => ['nullOnAllEmpty' => true]]];
        }
        $refusal = $type === 0 ? [] : [
            ['name' => 'NotEmpty', 'options' => ['type' => $type, 'messages' => [NotEmpty::IS_EMPTY => $message]]]
                + $this->report->advise($place->name, $theServers[0]['name'], $doubt)
                + ['break_chain_on_failure' => true],
        ];
        $flags = $refusal === [] ? ['allow_empty' => true] : [];
        $chains = [
            'filters' => $known,
            // The marks stay, so that the page still knows that the server has more to say about the field.
            'validators' => [...$refusal, ...$theServers, ...self::theServers($written['validators'] ?? [])],
        ];
        $replaced = array_flip(['allow_empty', 'continue_if_empty', 'filters', 'validators']);
        return array_diff_key($written, $replaced) + $flags + array_filter($chains);
    }

    /** @return list<array<string, mixed>> The marks for those of the rules that the page won't enforce. */
    private static function theServers(array $rules): array
    {
        return array_map(
            static fn(array $rule): array => ['name' => $rule['rule'] ?? $rule['name'], 'server_only' => true],
            array_values(array_filter($rules, static fn(array $rule): bool => isset($rule['server_only']))),
        );
    }

    /** @return array{list<array<string, mixed>>, list<object>} The first filters as written, and the rest themselves. */
    private function split(FilterChain $chain, array $written, Place $place): array
    {
        if (isset($written[0]['server_only'])) {
            return [[], $chain::class === FilterChain::class ? FilterWriter::links($chain) : [$chain]];
        }
        $writer = new FilterWriter($this->policy, new Report());
        $rest = FilterWriter::links($chain);
        $count = 0;
        while ($rest !== [] && self::theServers($entries = $writer->entries($rest[0], $place)) === []) {
            $count += count($entries);
            array_shift($rest);
        }
        $known = array_slice($written, 0, $count);
        return self::theServers($known) === [] ? [$known, $rest] : [[], []];
    }

    /** @param list<object> $filters */
    private static function mayBeAsked(array $filters, int $depth = 0): bool
    {
        foreach ($filters as $filter) {
            $inner = $filter instanceof FilterChain ? FilterWriter::links($filter) : [];
            $classes = [$filter::class, ...array_values(class_parents($filter))];
            $isUnfit = $depth > self::MAX_DEPTH || preg_grep(self::NEVER_ASKED, $classes) !== [];
            if ($isUnfit || ! self::mayBeAsked($inner, $depth + 1)) {
                return false;
            }
        }
        return true;
    }

    /**
     * What the input's NotEmpty says to a blank that has been through the filters, or null if it may pass.
     *
     * @param list<object> $filters
     */
    private function messageFor(mixed $blank, Input $input, array $filters): ?string
    {
        return FilterProbe::quietly(function () use ($blank, $input, $filters): ?string {
            $value = $blank;
            foreach ($filters as $filter) {
                $value = $filter instanceof FilterInterface ? $filter->filter($value) : $filter($value);
            }
            $isSkipped = $input->allowEmpty() && ! $input->continueIfEmpty() && in_array($value, [null, '', []], true);
            $rule = $isSkipped ? null : InputWriter::notEmpty($input);
            if ($rule === null || $this->policy->isPrivateRule($rule)) {
                return null;
            }
            $isSure = BuiltIn::behind($rule, [NotEmpty::class], $this->policy)[1] === null;
            $message = $isSure && ! $rule->isValid($value) ? $rule->getMessages()[NotEmpty::IS_EMPTY] ?? null : null;
            return $message === null ? null : Plain::text($message);
        });
    }

    /** @return array{filter: string, parts: array<string, string>}|null What a date's selects send, and what joins it. */
    private static function blankDate(?ElementInterface $element): ?array
    {
        [$filter, $parts] = match (true) {
            $element instanceof DateTimeSelect => ['DateTimeSelect', ['day', 'month', 'year', 'hour', 'minute']],
            $element instanceof DateSelect => ['DateSelect', ['day', 'month', 'year']],
            $element instanceof MonthSelect => ['MonthSelect', ['month', 'year']],
            default => [null, []],
        };
        if ($element instanceof DateTimeSelect && $element->shouldShowSeconds()) {
            $parts[] = 'second';
        }
        return $filter === null ? null : ['filter' => $filter, 'parts' => array_fill_keys($parts, '')];
    }
}
