<?php

declare(strict_types=1);

namespace Xnode\Core;

/**
 * What each framework's DescribesItself extends.
 *
 * @internal
 */
interface SelfDescribing
{
    /**
     * The rules that the page runs in place of this one: what an entry of "described" would give.
     * Null leaves this one to the server.
     *
     * @return object|array<mixed>|string|null
     */
    public function describeForPage(): object|array|string|null;
}
