<?php

// A Mezzio application. The cookie `engine` picks its templates, and `order` the place of our middleware.

declare(strict_types=1);

use Laminas\ConfigAggregator\ArrayProvider;
use Laminas\ConfigAggregator\ConfigAggregator;
use Laminas\Diactoros\Response;
use Laminas\Diactoros\ServerRequestFactory;
use Laminas\ServiceManager\ServiceManager;
use Mezzio\Flash\FlashMessageMiddleware;
use Mezzio\Router\Middleware\DispatchMiddleware;
use Mezzio\Router\Middleware\RouteMiddleware;
use Mezzio\Session\SessionMiddleware;
use Mezzio\Template\TemplateRendererInterface;
use Psr\Http\Message\ServerRequestInterface as Request;
use Xnode\Laminas\CheckMiddleware;
use Xnode\Laminas\FieldResponder;
use Xnode\Laminas\View\PlatesExtension;

require __DIR__ . '/forms.php';

$engine = $_COOKIE['engine'] ?? 'Twig';
$config = (new ConfigAggregator([
    Xnode\Laminas\ConfigProvider::class,
    Laminas\Diactoros\ConfigProvider::class,
    Laminas\Form\ConfigProvider::class,
    Laminas\HttpHandlerRunner\ConfigProvider::class,
    Mezzio\ConfigProvider::class,
    Mezzio\Flash\ConfigProvider::class,
    Mezzio\Helper\ConfigProvider::class,
    Mezzio\Router\ConfigProvider::class,
    Mezzio\Router\FastRouteRouter\ConfigProvider::class,
    Mezzio\Session\ConfigProvider::class,
    Mezzio\Session\Ext\ConfigProvider::class,
    "Mezzio\\{$engine}\\ConfigProvider",
    new ArrayProvider([
        'templates' => ['paths' => ['own' => [__DIR__ . '/view']], 'layout' => 'own::layout'],
        'plates' => ['extensions' => [PlatesExtension::class]],
        'xnode_forms' => SETTINGS,
    ]),
]))->getMergedConfig();
$container = new ServiceManager(['services' => ['config' => $config]] + $config['dependencies']);
$app = $container->get(Mezzio\Application::class);

$session = [SessionMiddleware::class, FlashMessageMiddleware::class];
array_splice($session, (int) ($_COOKIE['order'] ?? 1), 0, [CheckMiddleware::class]);
$app->pipe([...$session, RouteMiddleware::class, DispatchMiddleware::class]);

$render = static function (Request $request) use ($container, $engine): string {
    $token = bin2hex(random_bytes(8));
    $request->getAttribute('session')->set('token', $token);
    setcookie('token', $token);
    $variables = ['form' => signUpForm(), 'flash' => $request->getAttribute('flash')->getFlash('note')];
    $template = $engine === 'Plates' ? 'own::plates' : 'own::page';
    return $container->get(TemplateRendererInterface::class)->render($template, $variables);
};
$page = static fn(Request $request): Response => new Response\HtmlResponse($render($request));

$app->get('/page', $page);
$app->get('/guarded', [static fn(): Response => new Response\EmptyResponse(403), $page]);
$app->get('/modal', static fn(Request $request): Response => new Response\JsonResponse(['html' => $render($request)]));
$app->get('/responder', static function (Request $request): Response {
    $request->getAttribute('session')->set('token', 'counted');
    return (new FieldResponder(['coupon']))->respond(signUpForm(), $request, new Response());
});
$app->get('/flash', static function (Request $request): Response {
    $request->getAttribute('flash')->flash('note', 'Saved');
    return new Response();
});
$app->get('/session', static fn(Request $request): Response => new Response\JsonResponse([
    $request->getAttribute('session')->get('token'),
    $request->getAttribute('flash')->getFlash('note', ''),
]));

if (isset($_GET['worker'])) {
    // As a long-running worker does, with one container and one $_SERVER for many requests.
    $request = ServerRequestFactory::fromGlobals();
    echo $app->handle($request)->getBody() . $app->handle($request)->getBody();
} else {
    $app->run();
}
