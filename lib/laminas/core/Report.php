<?php

declare(strict_types=1);

namespace Xnode\Core;

use Throwable;

/**
 * Gathers what one export doesn't enforce, and writes the marks that say so in the spec.
 *
 * A *rule* is one validator or filter. A *part* is an input, a nested filter or the whole spec. `$field` is a control's
 * name, such as `lines[*][sku]`, and is empty for the whole form. A reason may hold a secret, as an exception's message
 * can, so it never goes into a mark.
 *
 * @internal
 */
final class Report
{
    /** @var list<array{field: string, rule: string, reason: string, kind: 'server'|'advice'|'remark'}> */
    private array $lines = [];

    /** @var array<int, string> The reasons that visitors may read, for the lines that quote an exception. */
    private array $publicReasons = [];

    /** @return array{name: string, server_only: true} The entry that stands for a rule which the page won't run. */
    public function leaveRule(string $field, object|string $rule, Throwable|string $reason): array
    {
        return ['name' => $this->add('server', $field, $rule, $reason), 'server_only' => true];
    }

    /** @return array{server_only: true, rule: string} What stands for a part which the page won't run. */
    public function leavePart(string $field, object|string $cause, Throwable|string $reason): array
    {
        return ['server_only' => true, 'rule' => $this->add('server', $field, $cause, $reason)];
    }

    /**
     * The keys to add to a written validator or part, to make it advice. With no doubt, there are none.
     * A script that knows no advice sees `server_only`, and so refuses nothing.
     *
     * @param string|null $doubt As Policy gives it.
     * @return array{}|array{server_only: true, rule: string, advice: true}
     */
    public function advise(string $field, object|string $cause, ?string $doubt): array
    {
        return $doubt === null
            ? []
            : ['server_only' => true, 'rule' => $this->add('advice', $field, $cause, $doubt), 'advice' => true];
    }

    /** Notes a likely mistake of the application's, which changes nothing in the spec. */
    public function remark(string $field, object|string $subject, string $text): void
    {
        $this->add('remark', $field, $subject, $text);
    }

    /** @return list<array{field: string, rule: string, reason: string, kind: 'server'|'advice'|'remark'}> */
    public function lines(): array
    {
        return $this->lines;
    }

    /**
     * The lines without exceptions' messages, fit to be written into a page.
     *
     * @return list<array{field: string, rule: string, reason: string, kind: 'server'|'advice'|'remark'}>
     */
    public function publicLines(): array
    {
        $lines = [];
        foreach ($this->lines as $index => $line) {
            $line['reason'] = $this->publicReasons[$index] ?? $line['reason'];
            $lines[] = array_map(Plain::text(...), $line);
        }
        return $lines;
    }

    /** @return list<string> The texts of the remarks. */
    public function remarks(): array
    {
        $remarks = array_filter($this->publicLines(), static fn(array $line): bool => $line['kind'] === 'remark');
        return array_column($remarks, 'reason');
    }

    /** @return string The name that stands for the rule in the spec. */
    private function add(string $kind, string $field, object|string $rule, Throwable|string $reason): string
    {
        // Unlike ::class, this has no file path in an anonymous class's name.
        $name = Plain::text(is_string($rule) ? $rule : get_debug_type($rule));
        if ($reason instanceof LeftToServer) {
            $reason = $reason->getMessage();
        } elseif ($reason instanceof Throwable) {
            $threw = 'Reading it threw ' . get_debug_type($reason);
            $this->publicReasons[count($this->lines)] = "{$threw}.";
            $reason = "{$threw}: {$reason->getMessage()}";
        }
        $this->lines[] = ['field' => $field, 'rule' => $name, 'reason' => $reason, 'kind' => $kind];
        return $name;
    }
}
