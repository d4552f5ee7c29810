<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use Error;

/**
 * Ends a view that has reached the form which the request asks about. It is an Error, so that the application's
 * `catch (Exception)` lets it by.
 *
 * @internal
 */
final class Answered extends Error
{
    public function __construct()
    {
        parent::__construct('The request was a check of one field, so the rest of the page is not needed.');
    }
}
