<?php

declare(strict_types=1);

namespace Xnode\Zend;

use Xnode\Core\SelfDescribing;

/** An application's own validator or filter that says what the page runs for it, with no entry in `described`. */
interface DescribesItself extends SelfDescribing {}
