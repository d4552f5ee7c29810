<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Laminas\Form\FieldsetInterface;
use Laminas\InputFilter\Input;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\Validator\NotEmpty;
use Laminas\Validator\ValidatorChain;
use Laminas\Validator\ValidatorInterface;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Report;
use Xnode\Laminas\Validator\CompareWithField;
use Xnode\Laminas\Validator\Comparison;
use Xnode\Laminas\Validator\ConditionalInputFilter;
use Xnode\Laminas\Validator\OtherField;
use Xnode\Laminas\Validator\RequiredIf;
use Xnode\Laminas\Validator\When;

/**
 * Writes the validators of Xnode\Laminas\Validator. Each goes by its class, which no rule of a page's own can be named,
 * so a script that doesn't know them leaves them to the server.
 *
 * @internal
 */
final class ConditionWriter
{
    /** The names by which a description may call them. */
    public const NAMES = ['When', 'RequiredIf', 'CompareWithField', 'CompareWithToday'];

    public function __construct(private readonly Policy $policy, private readonly Report $report) {}

    /**
     * @param bool $isInner Whether the validator stands in another, or in a description.
     * @param Closure(ValidatorChain): list<array<string, mixed>> $writeChain
     * @return array<string, mixed>|null Null for any other validator.
     * @throws LeftToServer
     */
    public function entry(ValidatorInterface $rule, Place $place, bool $isInner, Closure $writeChain): ?array
    {
        $field = match (true) {
            $rule instanceof When, $rule instanceof RequiredIf => $rule->condition->field,
            $rule instanceof CompareWithField => $rule->field,
            default => null,
        };
        $doubt = $field === null ? null : $this->doubtField($field, $rule, $place);
        $options = match (true) {
            $rule instanceof When => Plain::data($rule->condition->pageOptions())
                + ['validators' => $writeChain($rule->chain())],
            $rule instanceof RequiredIf => Plain::data($rule->condition->pageOptions()) + Messages::options($rule),
            $rule instanceof Comparison => Plain::data($rule->pageOptions()) + self::messagesOf($rule),
            default => null,
        };
        if ($options === null) {
            return null;
        }
        $slip = $isInner ? null : self::slip($rule, $place);
        if ($slip !== null) {
            $this->report->remark($place->name, $rule, "\"{$place->name}\" {$slip}");
        }
        $entry = ['name' => $rule::class, 'options' => $options];
        if ($rule instanceof RequiredIf && ($isInner || ! $this->isAskedByFilter($rule, $place))) {
            $entry = self::onlyInChain($entry);
        }
        return $entry + $this->report->advise($place->name, $rule, $doubt);
    }

    /**
     * A description's entry, with what the server knows about the rules that it names.
     *
     * @param array<string, mixed> $entry
     * @return array<string, mixed>
     */
    public static function described(array $entry): array
    {
        $entry = self::withServersDay($entry);
        return self::names($entry, 'RequiredIf') ? self::onlyInChain($entry) : $entry;
    }

    private static function withServersDay(mixed $rule): mixed
    {
        if (! is_array($rule) || ! is_array($rule['options'] ?? null)) {
            return $rule;
        }
        if (self::names($rule, 'CompareWithToday')) {
            $rule['options'] += ['timezone' => date_default_timezone_get(), 'now' => time()];
        }
        if (is_array($rule['options']['validators'] ?? null)) {
            $rule['options']['validators'] = array_map(self::withServersDay(...), $rule['options']['validators']);
        }
        return $rule;
    }

    /** @param array<string, mixed> $entry */
    private static function names(array $entry, string $shortName): bool
    {
        $letters = is_string($entry['name'] ?? null) ? preg_replace('/[\\\\_-]/', '', $entry['name']) : '';
        return preg_match("/^(XnodeLaminasValidator)?{$shortName}$/i", $letters) === 1;
    }

    /** Inside a chain, the page's RequiredIf sees only the values that an input shows its validators. */
    private static function onlyInChain(array $entry): array
    {
        $flag = ['break_chain_on_failure' => true];
        $options = ['validators' => [array_diff_key($entry, $flag)]];
        return ['name' => 'ValidatorChain', 'options' => $options] + array_intersect_key($entry, $flag);
    }

    /** The ways of writing "required if" that look right, and that make a field always required, or never. */
    private static function slip(ValidatorInterface $rule, Place $place): ?string
    {
        $input = $place->input();
        if (! $input instanceof Input) {
            return null;
        }
        $skipsBlank = ! $input->continueIfEmpty() && (! $input->isRequired() || $input->allowEmpty());
        $refusesBlank = static fn(object $inner): bool => $inner instanceof NotEmpty || $inner instanceof RequiredIf;
        return match (true) {
            $rule instanceof RequiredIf && $input->isRequired() && ! $input->allowEmpty() && ! $input->continueIfEmpty()
                => "has RequiredIf, but is always required. Give its input 'required' => false.",
            $rule instanceof When && $skipsBlank && array_filter(InnerRules::of($rule), $refusesBlank) !== []
                => 'is optional, so the rules in its When never see a blank. Put a RequiredIf beside the When.',
            default => null,
        };
    }

    private function isAskedByFilter(RequiredIf $rule, Place $place): bool
    {
        if ($place->siblings instanceof ConditionalInputFilter) {
            return true;
        }
        $text = "\"{$place->name}\" has RequiredIf, but its input filter is no ConditionalInputFilter, "
            . 'so the server accepts the form without this field.';
        $this->report->remark($place->name, $rule, $text);
        return false;
    }

    /** @throws LeftToServer If the page can't know the field's value. */
    private function doubtField(OtherField $field, ValidatorInterface $rule, Place $place): ?string
    {
        [$input, $element] = [$place->siblings, $place->parent?->element];
        $hasElements = $element instanceof FieldsetInterface;
        foreach ($field->keys as $key) {
            // The keys past an input are the parts of its value.
            if (! $input instanceof InputFilterInterface && $input !== null) {
                break;
            }
            if ($input?->has($key) !== true) {
                $text = "\"{$place->name}\" depends on \"{$field->name}\", which is no field beside it.";
                $this->report->remark($place->name, $rule, $text);
                throw new LeftToServer($text);
            }
            $input = $input->get($key);
            $element = $element instanceof FieldsetInterface && $element->has($key) ? $element->get($key) : null;
        }
        $reason = "\"{$field->name}\" has no element, so the page may lack its value.";
        return $this->policy->doubt($hasElements && $element === null ? $reason : null);
    }

    /** Only the two messages that its operator can lead to. */
    private static function messagesOf(Comparison $rule): array
    {
        $options = Messages::options($rule);
        return ['messages' => array_intersect_key($options['messages'], array_flip($rule->codes()))] + $options;
    }
}
