<?php

declare(strict_types=1);

namespace Xnode\Parity;

use Laminas\Validator\AbstractValidator;

/** Rules such as an application writes, which the page can't know. */
final class OwnRules
{
    public static function named(string $name): object
    {
        return match ($name) {
            'App\Reverse' => static fn (mixed $value): mixed => is_string($value)
                ? implode(array_reverse(mb_str_split($value)))
                : 'nothing',
            'App\EvenLength' => new class extends AbstractValidator {
                protected $messageTemplates = ['oddLength' => 'The length is odd.'];

                public function isValid(mixed $value): bool
                {
                    $this->setValue($value);
                    if (is_string($value) && strlen($value) % 2 === 1) {
                        $this->error('oddLength');
                        return false;
                    }
                    return true;
                }
            },
        };
    }
}
