<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use DateTimeImmutable;
use DateTimeZone;
use Laminas\Validator\AbstractValidator;

/**
 * What the two comparing validators share. Its twin is lib/validators/conditions/compare.ts.
 *
 * @internal
 */
abstract class Comparison extends AbstractValidator
{
    protected const DATE_MESSAGES = [
        'dateNotBefore' => 'Choose a date before %limit%.',
        'dateNotOnOrBefore' => 'Choose %limit% or earlier.',
        'dateNotAfter' => 'Choose a date after %limit%.',
        'dateNotOnOrAfter' => 'Choose %limit% or later.',
        'dateNotSame' => 'Choose %limit%.',
        'dateNotDifferent' => 'Choose a date other than %limit%.',
        'dateNotComparable' => 'Enter a valid date.',
    ];

    /** For each operator: the orders that it accepts, and its codes for a value and for a date. */
    private const OPERATORS = [
        '<' => [[-1], 'valueNotBelow', 'dateNotBefore'],
        '<=' => [[-1, 0], 'valueNotAtMost', 'dateNotOnOrBefore'],
        '>' => [[1], 'valueNotAbove', 'dateNotAfter'],
        '>=' => [[0, 1], 'valueNotAtLeast', 'dateNotOnOrAfter'],
        '==' => [[0], 'valueNotSame', 'dateNotSame'],
        '!=' => [[-1, 1], 'valueNotDifferent', 'dateNotDifferent'],
    ];

    /** @var array<string, string> */
    protected array $messageVariables = ['limit' => 'limit'];

    /** What the last value was compared with. */
    protected string $limit = '';

    protected readonly string $operator;

    /** @param string $format The format of the dates, or empty if the values are none. */
    protected function __construct(Options $options, protected readonly string $format)
    {
        $this->operator = $options->text('operator', '');
        if (! isset(self::OPERATORS[$this->operator])) {
            $options->refuse('operator', 'among ' . implode(' ', array_keys(self::OPERATORS)));
        }
        parent::__construct($options->forMessages());
    }

    /** @return array<string, mixed> */
    abstract public function pageOptions(): array;

    /** @return array{string, string} The codes for a value that stands wrongly, and for one that can't be compared. */
    public function codes(): array
    {
        [, $valueCode, $dateCode] = self::OPERATORS[$this->operator];
        return $this->format === '' ? [$valueCode, 'valueNotComparable'] : [$dateCode, 'dateNotComparable'];
    }

    /** @param int|null $order As `<=>` gives it, or null if the value can't be compared. */
    protected function conclude(?int $order): bool
    {
        if (in_array($order, self::OPERATORS[$this->operator][0], true)) {
            return true;
        }
        $this->error($this->codes()[$order === null ? 1 : 0]);
        return false;
    }

    protected static function textOf(mixed $value): ?string
    {
        return is_scalar($value) ? trim((string) $value) : null;
    }

    protected function readDate(?string $text): ?DateTimeImmutable
    {
        if ($text === null || strlen($text) > 100 || str_contains($text, "\0")) {
            return null;
        }
        $date = DateTimeImmutable::createFromFormat("!{$this->format}", $text, new DateTimeZone('UTC'));
        $warnings = (DateTimeImmutable::getLastErrors() ?: [])['warnings'] ?? [];
        // The one other warning is for the trailing text that a "+" in the format allows.
        return $date === false || array_diff($warnings, ['Trailing data']) !== [] ? null : $date;
    }
}
