<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

/**
 * Compares a value with another field's. While that one is blank or unreadable, its own rules do the talking.
 *
 *     ['name' => CompareWithField::class, 'options' => ['field' => 'from', 'operator' => '>=', 'format' => 'Y-m-d']]
 */
final class CompareWithField extends Comparison
{
    /** @var array<string, string> */
    protected array $messageTemplates = [
        'valueNotBelow' => 'Enter a value below %limit%.',
        'valueNotAtMost' => 'Enter %limit% or below.',
        'valueNotAbove' => 'Enter a value above %limit%.',
        'valueNotAtLeast' => 'Enter %limit% or above.',
        'valueNotSame' => 'Enter the same value again.',
        'valueNotDifferent' => 'Enter a different value.',
        'valueNotComparable' => 'Enter a valid value.',
        ...self::DATE_MESSAGES,
    ];

    /** @internal */
    public readonly OtherField $field;

    /** @param array{field: string, operator: '<'|'<='|'>'|'>='|'=='|'!=', format?: string, message?: string} $options */
    public function __construct(array $options = [])
    {
        $given = new Options('CompareWithField', $options, ['field', 'operator', 'format', ...Options::FOR_MESSAGES]);
        $this->field = new OtherField($given);
        parent::__construct($given, $given->text('format', ''));
    }

    public function isValid(mixed $value, mixed $context = null): bool
    {
        $this->setValue($value);
        $other = $this->field->valueIn($context);
        $this->limit = (is_array($other) ? self::joinDate($other) : self::textOf($other)) ?? '';
        if ($this->limit === '' || ! OtherField::isFilled($value)) {
            return true;
        }
        $text = self::textOf($value);
        if ($this->format !== '') {
            [$date, $otherDate] = [$this->readDate($text), $this->readDate($this->limit)];
            return $otherDate === null || $this->conclude($date === null ? null : $date <=> $otherDate);
        }
        $needsNumber = strpbrk($this->operator, '<>') !== false && is_numeric($this->limit);
        return $this->conclude($text === null || ($needsNumber && ! is_numeric($text)) ? null : $text <=> $this->limit);
    }

    /** @internal */
    public function pageOptions(): array
    {
        $format = $this->format === '' ? [] : ['format' => $this->format];
        return ['field' => $this->field->name, 'operator' => $this->operator, ...$format];
    }

    /**
     * The parts of a DateSelect or a MonthSelect, joined as its filter joins them.
     *
     * @param array<mixed> $parts
     */
    private static function joinDate(array $parts): ?string
    {
        $texts = [];
        foreach (array_key_exists('day', $parts) ? ['year', 'month', 'day'] : ['year', 'month'] as $key) {
            $text = self::textOf($parts[$key] ?? null) ?? '';
            if ($text === '') {
                return null;
            }
            $texts[] = str_pad($text, 2, '0', STR_PAD_LEFT);
        }
        return implode('-', $texts);
    }
}
