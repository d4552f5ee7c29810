<?php

declare(strict_types=1);

return ['xnode_forms' => ['scripts' => '/xnode', 'all' => true]];
