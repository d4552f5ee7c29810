<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Laminas\Http\Request;
use Laminas\Http\Response;
use Laminas\Mvc\MvcEvent;
use Xnode\Laminas\Check\Question;
use Xnode\Laminas\View\EveryForm;

/** The module for laminas-mvc. It has the services of ConfigProvider, and answers a page's questions about fields. */
final class Module
{
    /** @return array<string, mixed> */
    public function getConfig(): array
    {
        $config = (new ConfigProvider())();
        return ['service_manager' => $config['dependencies'], 'view_helpers' => $config['view_helpers']];
    }

    /** @internal */
    public function onBootstrap(MvcEvent $event): void
    {
        // A configuration that 0.1 cached has none of the newer services, and must still boot.
        if (! $event->getApplication()->getServiceManager()->has(FormChecks::class)) {
            return;
        }
        $events = $event->getApplication()->getEventManager();
        $events->attach(MvcEvent::EVENT_ROUTE, self::onRequest(...), PHP_INT_MAX);
        $events->attach(MvcEvent::EVENT_DISPATCH_ERROR, self::onError(...), PHP_INT_MAX);
        $events->attach(MvcEvent::EVENT_RENDER_ERROR, self::onError(...), PHP_INT_MAX);
        $events->attach(MvcEvent::EVENT_FINISH, self::onFinish(...), PHP_INT_MAX);
    }

    private static function onRequest(MvcEvent $event): void
    {
        $services = $event->getApplication()->getServiceManager();
        if (Services::settings($services)['all'] ?? false) {
            EveryForm::takeOver($services->get('ViewHelperManager'));
        }
        Services::startPage($services);
        self::checks($event)->begin(self::question($event));
    }

    /** A view that was ended by an answer is no error, so the application's own listeners don't hear of it. */
    private static function onError(MvcEvent $event): ?Response
    {
        if (! self::checks($event)->isAnswered()) {
            return null;
        }
        $event->stopPropagation();
        $event->setError('');
        $event->setParam('exception', null);
        return $event->getResponse();
    }

    private static function onFinish(MvcEvent $event): void
    {
        $response = $event->getResponse();
        if (! $response instanceof Response || self::question($event) === null) {
            return;
        }
        $vary = implode(preg_grep('/^Vary:/i', explode("\r\n", $response->getHeaders()->toString())));
        $reply = self::checks($event)->finish($response->getStatusCode(), $vary, isWanted: false);
        if ($reply !== null) {
            // The action's own response may be a stream.
            $response = $event->getApplication()->getServiceManager()->get('Response');
            $response->getHeaders()->clearHeaders();
            $event->setResponse($reply->into($response));
        }
    }

    private static function question(MvcEvent $event): ?Question
    {
        return $event->getRequest() instanceof Request ? Question::in($event->getRequest()) : null;
    }

    private static function checks(MvcEvent $event): FormChecks
    {
        return $event->getApplication()->getServiceManager()->get(FormChecks::class);
    }
}
