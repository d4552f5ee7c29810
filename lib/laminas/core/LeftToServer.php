<?php

declare(strict_types=1);

namespace Xnode\Core;

use RuntimeException;

/**
 * Says that the page can't run the rule at hand. The message is the reason, as the report gives it.
 *
 * @internal
 */
final class LeftToServer extends RuntimeException {}
