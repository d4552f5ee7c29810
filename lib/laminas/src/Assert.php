<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use AssertionError;

/**
 * For an application's own tests, with any test runner. It needs no framework, and takes Xnode\Zend's reports too.
 *
 *     Assert::leavesOnly($exporter->report($form), [Csrf::class, 'email' => EmailIsFree::class]);
 */
final class Assert
{
    /**
     * Fails if the page doesn't enforce some rule of a form, unless the list allows that.
     *
     * @param list<array{field: string, rule: string, reason: string, kind?: string}> $report What report() gives.
     * @param array<string|int, string|list<string>> $allowed Rules as the report names them. One under a field's name
     *     is allowed on that field, and any other on every field.
     * @throws AssertionError
     */
    public static function leavesOnly(array $report, array $allowed = []): void
    {
        $anywhere = array_filter($allowed, is_int(...), ARRAY_FILTER_USE_KEY);
        $unlisted = '';
        foreach ($report as ['field' => $field, 'rule' => $rule, 'reason' => $reason]) {
            if (! in_array($rule, [...$anywhere, ...(array) ($allowed[$field] ?? [])], true)) {
                $unlisted .= "\n- " . ($field === '' ? 'The whole form' : $field) . ": {$rule}. {$reason}";
            }
        }
        if ($unlisted !== '') {
            throw new AssertionError("The page doesn't enforce these rules, and they are not on the list:{$unlisted}");
        }
    }
}
