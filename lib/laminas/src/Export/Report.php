<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Throwable;

/**
 * Gathers what one export leaves to the server.
 *
 * @internal
 */
final class Report
{
    /** @var list<array{field: string, rule: string, reason: string}> */
    private array $lines = [];

    /**
     * Records a rule that the page won't run, and gives the name that stands for it in the spec.
     * The reason may hold a secret, as an exception's message can, so it never goes there.
     */
    public function leave(Place $place, object|string $rule, Throwable|string $reason): string
    {
        // Unlike ::class, this has no file path in an anonymous class's name.
        $name = Plain::text(is_string($rule) ? $rule : get_debug_type($rule));
        $this->lines[] = [
            'field' => $place->name,
            'rule' => $name,
            'reason' => match (true) {
                is_string($reason) => $reason,
                $reason instanceof LeftToServer => $reason->getMessage(),
                default => sprintf('Reading it threw %s: %s', get_debug_type($reason), $reason->getMessage()),
            },
        ];
        return $name;
    }

    /** @return list<array{field: string, rule: string, reason: string}> */
    public function lines(): array
    {
        return $this->lines;
    }
}
