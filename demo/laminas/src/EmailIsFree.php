<?php

declare(strict_types=1);

namespace Demo;

use Laminas\Validator\AbstractValidator;

/** A rule that only the server can run. */
final class EmailIsFree extends AbstractValidator
{
    public const TAKEN = 'emailTaken';

    /** @var array<string, string> */
    protected $messageTemplates = [self::TAKEN => '%value% already has an account.'];

    public function __construct(private readonly Members $members)
    {
        parent::__construct();
    }

    public function isValid(mixed $value): bool
    {
        $this->setValue($value);
        if (is_string($value) && $this->members->has($value)) {
            $this->error(self::TAKEN);
            return false;
        }
        return true;
    }
}
