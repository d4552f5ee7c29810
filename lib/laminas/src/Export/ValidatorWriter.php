<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Closure;
use Laminas\I18n\Validator\PostCode;
use Laminas\Validator\AbstractValidator;
use Laminas\Validator\CreditCard;
use Laminas\Validator\EmailAddress;
use Laminas\Validator\Explode;
use Laminas\Validator\File;
use Laminas\Validator\Hostname;
use Laminas\Validator\Identical;
use Laminas\Validator\StringLength;
use Laminas\Validator\ValidatorChain;
use Laminas\Validator\ValidatorInterface;
use SplObjectStorage;
use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\NamedRule;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Report;

/**
 * Writes validators as a spec names them.
 *
 * @internal
 */
final class ValidatorWriter
{
    private const MAX_DEPTH = 16;

    /** @var array<class-string, Closure> */
    private readonly array $readers;

    /** @var SplObjectStorage<ValidatorInterface, true> The validators that add up files, as far as they were met. */
    private readonly SplObjectStorage $adders;

    private readonly ConditionWriter $conditions;

    public function __construct(private readonly Policy $policy, private readonly Report $report)
    {
        $this->readers = ValidatorOptions::readers();
        $this->adders = new SplObjectStorage();
        $this->conditions = new ConditionWriter($policy, $report);
    }

    /**
     * A chain's validators, in the order in which they run.
     *
     * @return list<array<string, mixed>>
     * @throws LeftToServer
     */
    public function chain(ValidatorChain $chain, Place $place, int $depth = 0): array
    {
        $doubt = $this->policy->doubtOverrides($chain, ValidatorChain::class, ['isValid', 'getIterator']);
        $entries = [];
        // getValidators() would give the order in which they were attached, whatever their priority.
        foreach (clone Property::read($chain, 'validators') as $link) {
            array_push($entries, ...$this->link($link['instance'], $link['breakChainOnFailure'], $place, $depth));
        }
        return $doubt === null || $entries === []
            ? $entries
            : [self::asChain($entries) + $this->report->advise($place->name, $chain, $doubt)];
    }

    /**
     * One validator of a chain. It gives two entries when the page can do a part of its work.
     *
     * @return list<array<string, mixed>>
     */
    public function link(ValidatorInterface $validator, bool $breaksChain, Place $place, int $depth = 0): array
    {
        $entries = $this->entries($validator, $place, $depth);
        $flag = $breaksChain ? ['break_chain_on_failure' => true] : [];
        return array_map(static fn(array $entry): array => $entry + $flag, $entries);
    }

    /** @return list<array<string, mixed>> */
    private function entries(ValidatorInterface $validator, Place $place, int $depth): array
    {
        if ($this->policy->isPrivateRule($validator)) {
            return [$this->leave($place, 'Private', Policy::PRIVATE_REASON)];
        }
        try {
            if ($depth > self::MAX_DEPTH) {
                throw new LeftToServer('It is nested too deeply, or holds itself.');
            }
            $description = $this->policy->describe($validator);
            if ($description !== null) {
                return [$this->described($description, $place, $depth)];
            }
            if ($validator instanceof ValidatorChain) {
                return [self::asOne($this->chain($validator, $place, $depth + 1))];
            }
            $writeChain = fn(ValidatorChain $chain): array => $this->chain($chain, $place, $depth + 1);
            $entry = $this->conditions->entry($validator, $place, $depth > 0, $writeChain)
                ?? $this->builtIn($validator, $place, $depth);
            $rest = self::serversPart($validator);
            if ($this->countsOtherFiles($validator, $place) && isset($entry['options']['min'])) {
                unset($entry['options']['min']);
                $rest = 'Its minimum also counts the files of earlier rows or fields. The page checks the maximum.';
            }
            return $rest === null ? [$entry] : [$entry, $this->leave($place, $validator, $rest)];
        } catch (Throwable $reason) {
            return [$this->leave($place, $validator, $reason)];
        }
    }

    /** @param list<mixed> $rules */
    private function described(array $rules, Place $place, int $depth): array
    {
        $names = [...BuiltIn::shortNames($this->readers), ...ConditionWriter::NAMES];
        $entries = [];
        foreach ($rules as $rule) {
            $written = $rule instanceof ValidatorInterface
                ? $this->entries($rule, $place, $depth + 1)
                : [ConditionWriter::described(NamedRule::entry($rule, $this->report, $place->name, $names))];
            array_push($entries, ...$written);
        }
        return self::asOne($entries);
    }

    private function builtIn(ValidatorInterface $validator, Place $place, int $depth): array
    {
        [$class, $doubt] = BuiltIn::behind($validator, array_keys($this->readers), $this->policy);
        assert($validator instanceof AbstractValidator);
        if ($validator instanceof Identical && ! IdenticalToken::isPublic($validator, $place)) {
            throw new LeftToServer('Its token names no field, so it may be a secret.');
        }
        $options = Plain::data(Plain::withoutNulls($this->readers[$class]($validator)))
            + $this->innerRules($validator, $place, $depth + 1)
            + Messages::options($validator);
        $entry = ['name' => BuiltIn::shortName($class)] + ($options === [] ? [] : ['options' => $options]);
        return $entry + $this->report->advise($place->name, $validator, $doubt);
    }

    /** The options that are validators themselves. */
    private function innerRules(AbstractValidator $validator, Place $place, int $depth): array
    {
        if ($validator instanceof Explode) {
            $inner = $validator->getValidator() ?? throw new LeftToServer('It has no validator.');
            $splits = $validator->getValueDelimiter() !== null;
            return [
                'valueDelimiter' => $splits ? Plain::data(Property::read($validator, 'valueDelimiter')) : null,
                'validator' => self::asOne($this->entries($inner, $place, $depth)),
            ];
        }
        if ($validator instanceof EmailAddress && Property::read($validator, 'options')['useDomainCheck']) {
            $inner = $validator->getHostnameValidator();
            return ['hostnameValidator' => $this->part($inner, $validator, $place, $depth)];
        }
        if ($validator instanceof Hostname) {
            return ['ipValidator' => $this->part($validator->getIpValidator(), $validator, $place, $depth)];
        }
        return [];
    }

    /** A validator that another one can't do without. It speaks through its owner's translator. */
    private function part(AbstractValidator $part, AbstractValidator $owner, Place $place, int $depth): array
    {
        if ($this->policy->isPrivateRule($part)) {
            throw new LeftToServer(Policy::PRIVATE_REASON);
        }
        // It has no place of its own in the chain, so it can't be advice.
        $doubt = BuiltIn::behind($part, array_keys($this->readers), $this->policy)[1];
        if ($doubt !== null) {
            throw new LeftToServer($doubt);
        }
        return $this->builtIn((clone $part)->setTranslator($owner->getTranslator()), $place, $depth);
    }

    /** Count and FilesSize never forget a file, so one object that serves several controls adds up all of theirs. */
    private function countsOtherFiles(ValidatorInterface $validator, Place $place): bool
    {
        if (! $validator instanceof File\Count && ! $validator instanceof File\FilesSize) {
            return false;
        }
        $wasMet = isset($this->adders[$validator]);
        $this->adders[$validator] = true;
        return $wasMet || $place->isInRow;
    }

    /** What is left for the server of a validator that the page runs. */
    private static function serversPart(ValidatorInterface $validator): ?string
    {
        return match (true) {
            $validator instanceof EmailAddress => $validator->getMxCheck() && $validator->getDomainCheck()
                ? 'Its MX check asks DNS. The page checks the rest.'
                : null,
            $validator instanceof CreditCard, $validator instanceof PostCode => $validator->getService() !== null
                ? "Its service is the application's own code. The page checks the rest."
                : null,
            $validator instanceof StringLength => ValidatorOptions::countsAsThePage($validator)
                ? null
                : 'It counts characters without ext-intl, or not in UTF-8. The page checks only the maximum.',
            default => null,
        };
    }

    /** @param list<array<string, mixed>> $entries */
    private static function asOne(array $entries): array
    {
        return count($entries) === 1
            ? array_diff_key($entries[0], ['break_chain_on_failure' => true])
            : self::asChain($entries);
    }

    /** @param list<array<string, mixed>> $entries */
    private static function asChain(array $entries): array
    {
        return ['name' => 'ValidatorChain', 'options' => ['validators' => $entries]];
    }

    private function leave(Place $place, object|string $rule, Throwable|string $reason): array
    {
        return $this->report->leaveRule($place->name, $rule, $reason);
    }
}
