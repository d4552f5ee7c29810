<?php

declare(strict_types=1);

namespace Demo;

use Laminas\Session\Container;

/** Stands in for a database. Whoever signs up is remembered for the session. */
final class Members
{
    private const FOUNDERS = ['ana@example.com'];

    public function __construct(private readonly Container $session = new Container('members')) {}

    public function has(string $email): bool
    {
        return in_array($email, [...self::FOUNDERS, ...($this->session['emails'] ?? [])], true);
    }

    public function add(string $email): void
    {
        $this->session['emails'] = [...($this->session['emails'] ?? []), $email];
    }
}
