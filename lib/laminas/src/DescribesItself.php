<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Xnode\Core\SelfDescribing;

/** An application's own validator or filter that says what the page runs for it, with no entry in the settings. */
interface DescribesItself extends SelfDescribing {}
