<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Xnode\Core\Policy;
use Xnode\Core\Report;

/**
 * Where a filter gives another value in PHP than in the page, this keeps the validators behind it from refusing that.
 *
 * @internal
 */
final class FilterQuirks
{
    /** These filter each item of a list, and PHP hands them an array among the items as the word Array. */
    private const FOR_EACH_ITEM = '/^(Alnum|Alpha|PregReplace|StripNewlines|Word\\\\.*)$/';

    private const RARE_DATES = 'It comes after DateTimeFormatter, which reads some dates only on the server, '
        . 'such as "second friday of June".';

    public function __construct(private readonly Policy $policy, private readonly Report $report) {}

    /**
     * @param array<string, mixed> $input As InputWriter has written it.
     * @return array<string, mixed>
     */
    public function follow(array $input, Place $place): array
    {
        $names = array_column($input['filters'] ?? [], 'name');
        $first = array_key_first(preg_grep(self::FOR_EACH_ITEM, $names));
        // No other validator takes a list with that word in it and refuses one with an array.
        if ($first !== null && self::hasExplode($input['validators'] ?? [])) {
            array_splice($input['filters'], $first, 0, [['name' => 'InnerArraysAsText']]);
        }
        foreach (in_array('DateTimeFormatter', $names, true) ? $input['validators'] ?? [] : [] as $index => $rule) {
            if ($rule['name'] !== 'NotEmpty' && ! isset($rule['server_only'])) {
                $input['validators'][$index] = $this->policy->advice
                    ? $rule + $this->report->advise($place->name, $rule['name'], self::RARE_DATES)
                    : $this->report->leaveRule($place->name, $rule['name'], self::RARE_DATES);
            }
        }
        return $input;
    }

    private static function hasExplode(array $rules): bool
    {
        foreach ($rules as $rule) {
            $isChain = $rule['name'] === 'ValidatorChain';
            if ($rule['name'] === 'Explode' || ($isChain && self::hasExplode($rule['options']['validators'] ?? []))) {
                return true;
            }
        }
        return false;
    }
}
