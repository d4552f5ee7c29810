<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use DateTimeImmutable;
use DateTimeZone;
use Exception;

/**
 * Compares a date's day with today, which is the server's day.
 *
 *     ['name' => CompareWithToday::class, 'options' => ['operator' => '<=', 'offset' => '-18 years']]
 */
final class CompareWithToday extends Comparison
{
    /** @var array<string, string> */
    protected array $messageTemplates = self::DATE_MESSAGES;

    private readonly string $offset;
    private readonly ?DateTimeZone $zone;

    /** A Unix time that stands in for the clock, for tests. */
    private readonly ?int $now;

    /**
     * @param array{
     *     operator: '<'|'<='|'>'|'>='|'=='|'!=',
     *     format?: string,
     *     offset?: string,
     *     timezone?: string,
     *     now?: int,
     *     message?: string,
     * } $options
     */
    public function __construct(array $options = [])
    {
        $names = ['operator', 'format', 'offset', 'timezone', 'now', ...Options::FOR_MESSAGES];
        $given = new Options('CompareWithToday', $options, $names);
        parent::__construct($given, $given->text('format', 'Y-m-d'));
        $this->offset = $given->text('offset', '0 days');
        if (preg_match('/^[+-]?\d{1,4} (day|week|month|year)s?$/D', $this->offset) !== 1) {
            $given->refuse('offset', 'such as "+3 days" or "-18 years"');
        }
        $now = $given->get('now');
        $this->now = $now === null || is_int($now) ? $now : $given->refuse('now', 'a Unix time');
        $zone = $given->text('timezone', '');
        try {
            $this->zone = $zone === '' ? null : new DateTimeZone($zone);
        } catch (Exception) {
            $given->refuse('timezone', 'a zone such as Europe/Berlin');
        }
        if (preg_match('/(?<!\\\\)[Yy]/', $this->format) !== 1 || $this->readDate($this->writeLimit()) === null) {
            $given->refuse('format', 'a date format with a year, such as "d.m.Y"');
        }
    }

    public function isValid(mixed $value, mixed $context = null): bool
    {
        $this->setValue($value);
        if (! OtherField::isFilled($value)) {
            return true;
        }
        $this->limit = $this->writeLimit();
        $date = $this->readDate(self::textOf($value));
        // Writing and reading the limit makes it a month, if the format has no day.
        $limit = $this->readDate($this->limit);
        return $this->conclude($date === null || $limit === null ? null : self::dayOf($date) <=> self::dayOf($limit));
    }

    /** @internal */
    public function pageOptions(): array
    {
        return [
            'operator' => $this->operator,
            'format' => $this->format,
            'offset' => $this->offset,
            'timezone' => $this->zone?->getName() ?? date_default_timezone_get(),
            'now' => $this->now ?? time(),
        ];
    }

    private function writeLimit(): string
    {
        $now = (new DateTimeImmutable('@' . ($this->now ?? time())))
            ->setTimezone($this->zone ?? new DateTimeZone(date_default_timezone_get()));
        return (new DateTimeImmutable($now->format('Y-m-d'), new DateTimeZone('UTC')))
            ->modify($this->offset)
            ->format(preg_replace('/(?<!\\\\)[!|+]/', '', $this->format));
    }

    private static function dayOf(DateTimeImmutable $date): float
    {
        return floor(($date->getTimestamp() + $date->getOffset()) / 86400);
    }
}
