<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Closure;
use Laminas\View\HelperPluginManager;
use Psr\Container\ContainerInterface;
use Psr\Http\Message\ResponseFactoryInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\RequestHandlerInterface;
use Throwable;
use Xnode\Core\Plain;
use Xnode\Laminas\View\EveryForm;
use Xnode\Laminas\View\FormRules;
use Xnode\Laminas\View\FormRulesHelper;
use Xnode\Laminas\View\PlatesExtension;
use Xnode\Laminas\View\TwigExtension;

use function Laminas\Stratigility\middleware;

/**
 * Makes our services from the settings, and is the delegator of the frameworks' services that we add to.
 *
 * @internal
 */
final class Services
{
    public const PIPELINE = 'Mezzio\\ApplicationPipeline';

    private const FOR_THE_VIEW = ['page', 'scripts', 'debug', 'nonce'];

    /** @return array<string, mixed> */
    public static function settings(ContainerInterface $container): array
    {
        return $container->has('config') ? $container->get('config')['xnode_forms'] ?? [] : [];
    }

    public static function exporter(ContainerInterface $container): FormExporter
    {
        // As named arguments, a mistyped key is an error. It might otherwise publish what was meant to be private.
        $others = array_flip([...self::FOR_THE_VIEW, 'all', 'check']);
        return new FormExporter(...array_diff_key(self::settings($container), $others));
    }

    public static function checks(ContainerInterface $container): FormChecks
    {
        return new FormChecks((array) (self::settings($container)['check'] ?? []));
    }

    public static function rules(ContainerInterface $container): FormRules
    {
        $settings = array_intersect_key(self::settings($container), array_flip(self::FOR_THE_VIEW));
        $nonce = $settings['nonce'] ?? null;
        if ($nonce !== null && (! is_string($nonce) || str_contains($nonce, '::'))) {
            $settings['nonce'] = static fn(): ?string => $nonce($container);
        }
        return new FormRules(
            self::shared($container, FormExporter::class, self::exporter(...)),
            ...Plain::withoutNulls($settings),
            checks: self::shared($container, FormChecks::class, self::checks(...)),
        );
    }

    /** The view's FormRules is the container's, so that a page with two kinds of template gets one script tag. */
    public static function sharedRules(ContainerInterface $container): FormRules
    {
        return self::shared($container, FormRules::class, self::rules(...));
    }

    public static function helper(): FormRulesHelper
    {
        return new FormRulesHelper();
    }

    public static function twig(ContainerInterface $container): TwigExtension
    {
        return new TwigExtension($container->get(FormRules::class));
    }

    public static function plates(ContainerInterface $container): PlatesExtension
    {
        return new PlatesExtension($container->get(FormRules::class));
    }

    public static function middleware(ContainerInterface $container): CheckMiddleware
    {
        // Without a PSR-17 factory, Mezzio has a function that makes responses.
        $newResponse = $container->has(ResponseFactoryInterface::class)
            ? $container->get(ResponseFactoryInterface::class)->createResponse(...)
            : $container->get(ResponseInterface::class)(...);
        return new CheckMiddleware($container->get(FormChecks::class), $newResponse);
    }

    /** In a worker the services outlive a request, and each page needs its script tag. */
    public static function startPage(ContainerInterface $container): void
    {
        try {
            if (isset(self::settings($container)['scripts'])) {
                $container->get(FormRules::class)->startPage();
            }
        } catch (Throwable) {
            // A mistake in the settings shows where a form is written, and spares the other pages.
        }
    }

    public function __invoke(ContainerInterface $container, string $name, callable $make): mixed
    {
        $service = $make();
        $settings = self::settings($container);
        if ($name === self::PIPELINE) {
            if (isset($settings['scripts'])) {
                $service->pipe(middleware(self::pageStarter($container)));
            }
        } elseif ($settings['all'] ?? false) {
            if (! $service instanceof HelperPluginManager) {
                return EveryForm::around($service);
            }
            EveryForm::takeOver($service);
        }
        return $service;
    }

    private static function pageStarter(ContainerInterface $container): Closure
    {
        return static function (ServerRequestInterface $request, RequestHandlerInterface $next) use ($container) {
            self::startPage($container);
            try {
                return $next->handle($request);
            } finally {
                // Under coroutines, the next page may have begun before this one was written.
                self::startPage($container);
            }
        };
    }

    private static function shared(ContainerInterface $container, string $name, Closure $make): object
    {
        return $container->has($name) ? $container->get($name) : $make($container);
    }
}
