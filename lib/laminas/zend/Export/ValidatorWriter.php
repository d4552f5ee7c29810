<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Closure;
use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\NamedRule;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;
use Zend_Form_Element_Checkbox;
use Zend_Form_Element_File;
use Zend_Validate;
use Zend_Validate_Barcode;
use Zend_Validate_Barcode_Code93;
use Zend_Validate_CreditCard;
use Zend_Validate_EmailAddress;
use Zend_Validate_File_Size;
use Zend_Validate_Identical;

/**
 * Writes validators as a spec names them.
 *
 * @internal
 */
final class ValidatorWriter
{
    private const MAX_DEPTH = 16;

    /** @var array<class-string, array{string, Closure}> */
    private readonly array $readers;

    public function __construct(private readonly Policy $policy, private readonly Report $report)
    {
        $this->readers = (new ValidatorOptions($policy))->readers();
    }

    /**
     * One validator. A chain is flattened, and a rule that the page runs in part gives two entries.
     *
     * @param int $depth How many rules it stands in.
     * @return list<array<string, mixed>>
     */
    public function write(object $validator, bool $breaksChain, Control $control, int $depth = 0): array
    {
        if ($this->policy->isPrivateRule($validator)) {
            return [$this->report->leaveRule($control->name, 'Private', Policy::PRIVATE_REASON)];
        }
        try {
            $flag = $breaksChain ? ['break_chain_on_failure' => true] : [];
            $entries = $this->entries($validator, $control, $depth);
            return array_map(static fn(array $entry): array => $entry + $flag, $entries);
        } catch (Throwable $reason) {
            return [$this->report->leaveRule($control->name, $validator, $reason)];
        }
    }

    /** @return list<array<string, mixed>> */
    private function entries(object $validator, Control $control, int $depth): array
    {
        if ($depth > self::MAX_DEPTH) {
            throw new LeftToServer('It is nested too deeply, or holds itself.');
        }
        $description = $this->policy->describe($validator);
        if ($description !== null) {
            $names = preg_replace('/^Zf1/', '', array_column($this->readers, 0));
            return array_merge(...array_map(
                fn(mixed $rule): array => is_object($rule)
                    ? $this->write($rule, false, $control, $depth + 1)
                    : [NamedRule::entry($rule, $this->report, $control->name, $names)],
                $description,
            ));
        }
        if ($validator instanceof Zend_Validate) {
            $this->policy->refuseOverrides($validator, Zend_Validate::class, ['isValid']);
            return array_merge(...array_map(
                fn(array $link): array
                    => $this->write($link['instance'], $link['breakChainOnFailure'], $control, $depth + 1),
                Property::read($validator, '_validators'),
            ));
        }
        $rest = self::serversPart($validator);
        $entry = $this->builtIn($validator, $control, $depth > 0);
        return $rest === null ? [$entry] : [$entry, $this->report->leaveRule($control->name, $validator, $rest)];
    }

    private function builtIn(object $validator, Control $control, bool $isNested): array
    {
        $class = BuiltIn::behind($validator, array_keys($this->readers));
        if (str_starts_with($class, 'Zend_Validate_File_') !== $control->element instanceof Zend_Form_Element_File) {
            throw new LeftToServer("It gets a path on the server's disk.");
        }
        if ($validator instanceof Zend_Validate_Identical) {
            self::refuseSecret($validator->getToken(), $control, $isNested);
        }
        $this->policy->refuseReplacement($validator, $class);
        $doubt = $this->policy->doubtOverrides($validator, $class, BuiltIn::workingMethods($class));
        [$name, $read] = $this->readers[$class];
        // What stands for these depends on the issue.
        $open = $validator instanceof Zend_Validate_File_Size ? ['min', 'max'] : ['format'];
        $words = $control->translation->options($validator, $isNested, $open);
        return ['name' => $name, 'options' => Plain::data(Plain::withoutNulls($read($validator)) + $words)]
            + $this->report->advise($control->name, $validator, $doubt);
    }

    /** Tells the token that names a field from the one that is the answer, such as an invitation code. */
    private static function refuseSecret(mixed $token, Control $control, bool $isNested): void
    {
        $named = is_string($token) || is_int($token) ? $control->context->members[$token] ?? null : null;
        $namesField = $named !== null;
        $isInOtherForm = $named instanceof Control && $named->forms !== $control->forms;
        if ($namesField && ($isNested || $isInOtherForm || $control->context !== $control->group)) {
            throw new LeftToServer('The field that its token names is not beside it in the data.');
        }
        // "Accept the terms" compares with a value that is in the markup anyway.
        $element = $control->element;
        $isTick = $element instanceof Zend_Form_Element_Checkbox && $token === $element->getCheckedValue();
        if (! $namesField && ! $isTick && ! in_array($token, [null, true, false, '', '0', '1', 0, 1], true)) {
            throw new LeftToServer('Its token names no field, so it may be a secret.');
        }
    }

    private static function serversPart(object $validator): ?string
    {
        return match (true) {
            $validator instanceof Zend_Validate_EmailAddress && $validator->getValidateMx()
                => 'It asks DNS for an MX record. The page checks the rest.',
            $validator instanceof Zend_Validate_CreditCard && $validator->getService()
                => 'It calls a service. The page checks the rest.',
            $validator instanceof Zend_Validate_Barcode && $validator->getChecksum()
                && $validator->getAdapter() instanceof Zend_Validate_Barcode_Code93
                => 'It compares the check characters of Code 93 as numbers. The page checks the rest.',
            default => null,
        };
    }
}
