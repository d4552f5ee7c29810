<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Laminas\Form\View\Helper\Form as FormHelper;
use Laminas\View\HelperPluginManager;
use Mezzio\Application;
use Mezzio\LaminasView\LaminasViewRenderer;
use Mezzio\Twig\TwigRenderer;
use Psr\Container\ContainerInterface;
use Xnode\Laminas\View\FormRules;
use Xnode\Laminas\View\FormRulesHelper;
use Xnode\Laminas\View\PlatesExtension;
use Xnode\Laminas\View\TwigExtension;

/** Registers the services and view helpers with Mezzio. Their settings are under the `xnode_forms` key. */
final class ConfigProvider
{
    /** @return array<string, mixed> */
    public function __invoke(): array
    {
        // Factories that are closures would keep the configuration from being cached.
        return [
            'dependencies' => [
                'factories' => [
                    FormExporter::class => [self::class, 'makeExporter'],
                    FormRules::class => [Services::class, 'rules'],
                    FormChecks::class => [Services::class, 'checks'],
                    CheckMiddleware::class => [Services::class, 'middleware'],
                    TwigExtension::class => [Services::class, 'twig'],
                    PlatesExtension::class => [Services::class, 'plates'],
                ],
                // Some containers refuse a delegator for a service that they don't have.
                'delegators' => array_filter([
                    Services::PIPELINE => class_exists(Application::class) ? [Services::class] : [],
                    HelperPluginManager::class => class_exists(LaminasViewRenderer::class) ? [Services::class] : [],
                ]),
            ],
            'view_helpers' => [
                'aliases' => ['formRules' => FormRulesHelper::class, 'formrules' => FormRulesHelper::class],
                'factories' => [
                    FormRules::class => [self::class, 'makeViewHelper'],
                    FormRulesHelper::class => [Services::class, 'helper'],
                ],
                'delegators' => [FormHelper::class => [Services::class]],
            ],
        ] + (class_exists(TwigRenderer::class) ? ['twig' => ['extensions' => [TwigExtension::class]]] : []);
    }

    /** @internal A configuration that 0.1 cached names this method and the next. */
    public static function makeExporter(ContainerInterface $container): FormExporter
    {
        return Services::exporter($container);
    }

    /** @internal */
    public static function makeViewHelper(ContainerInterface $container): FormRules
    {
        return Services::sharedRules($container);
    }
}
