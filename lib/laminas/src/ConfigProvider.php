<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Psr\Container\ContainerInterface;
use Xnode\Laminas\View\FormRules;

/**
 * Registers FormExporter and the `formRules` view helper with Mezzio.
 * The `xnode_forms` key of the configuration holds `trusted`, `described`, `private` and `page`.
 */
final class ConfigProvider
{
    /** @return array<string, mixed> */
    public function __invoke(): array
    {
        // Factories that are closures would keep the configuration from being cached.
        return [
            'dependencies' => [
                'factories' => [FormExporter::class => [self::class, 'makeExporter']],
            ],
            'view_helpers' => [
                'aliases' => ['formRules' => FormRules::class, 'formrules' => FormRules::class],
                'factories' => [FormRules::class => [self::class, 'makeViewHelper']],
            ],
        ];
    }

    /** @internal */
    public static function makeExporter(ContainerInterface $container): FormExporter
    {
        // As named arguments, a mistyped key is an error. It might otherwise publish what was meant to be private.
        return new FormExporter(...array_diff_key(self::settings($container), ['page' => true]));
    }

    /** @internal */
    public static function makeViewHelper(ContainerInterface $container): FormRules
    {
        $exporter = $container->has(FormExporter::class)
            ? $container->get(FormExporter::class)
            : self::makeExporter($container);
        return new FormRules($exporter, self::settings($container)['page'] ?? []);
    }

    /** @return array<string, mixed> */
    private static function settings(ContainerInterface $container): array
    {
        return $container->has('config') ? $container->get('config')['xnode_forms'] ?? [] : [];
    }
}
