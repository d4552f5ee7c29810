<?php

declare(strict_types=1);

namespace Xnode\Laminas;

/** Registers FormExporter and the `formRules` view helper with laminas-mvc. */
final class Module
{
    /** @return array<string, mixed> */
    public function getConfig(): array
    {
        $config = (new ConfigProvider())();
        return ['service_manager' => $config['dependencies'], 'view_helpers' => $config['view_helpers']];
    }
}
