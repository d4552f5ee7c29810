<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use Laminas\Validator\Exception\InvalidArgumentException;

/**
 * The options that one of our validators was given. Laminas's own ignore a mistyped option, and these refuse it.
 *
 * @internal
 */
final class Options
{
    /** What AbstractValidator reads. */
    public const FOR_MESSAGES = [
        'message',
        'messages',
        'translator',
        'translatorEnabled',
        'translatorTextDomain',
        'valueObscured',
    ];

    /** A chain reads these, and hands them on with the rest. */
    private const FOR_THE_CHAIN = ['break_chain_on_failure', 'breakchainonfailure'];

    /**
     * @param array<string, mixed> $given
     * @param list<string> $names
     */
    public function __construct(private readonly string $rule, private readonly array $given, array $names)
    {
        foreach (array_diff(array_keys($given), $names, self::FOR_THE_CHAIN) as $unknown) {
            $known = implode(', ', array_diff($names, self::FOR_MESSAGES));
            throw new InvalidArgumentException("{$rule}: option \"{$unknown}\" is unknown. It takes: {$known}.");
        }
    }

    public function get(string $name): mixed
    {
        return $this->given[$name] ?? null;
    }

    public function text(string $name, ?string $default = null): string
    {
        $value = $this->get($name) ?? $default;
        return is_string($value) ? $value : $this->refuse($name, 'a string');
    }

    /** @return array<string, mixed> */
    public function forMessages(): array
    {
        return array_intersect_key($this->given, array_flip(self::FOR_MESSAGES));
    }

    public function refuse(string $name, string $expected): never
    {
        throw new InvalidArgumentException("{$this->rule}: option \"{$name}\" must be {$expected}.");
    }
}
