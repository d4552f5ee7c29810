<?php

// A laminas-mvc application that knows of xnode only through its list of modules and its settings.

declare(strict_types=1);

use Laminas\Form\FormInterface;
use Laminas\Form\View\Helper\Form as FormHelper;
use Laminas\Mvc\Application;
use Laminas\Mvc\Controller\AbstractActionController;
use Laminas\Mvc\MvcEvent;
use Laminas\Session\Container;
use Laminas\View\Model\ViewModel;
use Xnode\Laminas\FieldResponder;

require __DIR__ . '/forms.php';

$controller = static fn(): object => new class extends AbstractActionController {
    public function pageAction(): ViewModel
    {
        $session = new Container('own');
        $session['token'] = bin2hex(random_bytes(8));
        setcookie('token', $session['token']);
        $variables = ['form' => signUpForm(), 'flash' => implode($this->flashMessenger()->getMessages())];
        return (new ViewModel($variables))->setTemplate('page');
    }

    public function guardedAction(): ViewModel
    {
        return $this->pageAction();
    }

    public function modalAction(): object
    {
        $view = $this->getEvent()->getApplication()->getServiceManager()->get('ViewRenderer');
        return $this->getResponse()->setContent(json_encode(['html' => $view->render($this->pageAction())]));
    }

    public function responderAction(): object
    {
        (new Container('own'))->offsetSet('token', 'counted');
        return (new FieldResponder(['coupon']))->respond(signUpForm(), $this->getRequest(), $this->getResponse());
    }

    public function flashAction(): object
    {
        $this->flashMessenger()->addMessage('Saved');
        return $this->getResponse();
    }

    public function sessionAction(): object
    {
        $flash = implode($this->flashMessenger()->getMessages());
        return $this->getResponse()->setContent(json_encode([(new Container('own'))['token'], $flash]));
    }
};

$ownHelper = static fn(): object => new class extends FormHelper {
    public function openTag(?FormInterface $form = null): string
    {
        return '<hr>' . parent::openTag($form);
    }
};

$route = ['route' => '/:action', 'defaults' => ['controller' => 'own']];
$config = [
    'router' => ['routes' => ['own' => ['type' => 'Segment', 'options' => $route]]],
    'controllers' => ['factories' => ['own' => $controller]],
    'view_helpers' => ['aliases' => ['form' => 'ownForm'], 'factories' => ['ownForm' => $ownHelper]],
    'view_manager' => [
        'template_path_stack' => [__DIR__ . '/view'],
        'layout' => 'layout',
        'not_found_template' => 'layout',
        'exception_template' => 'layout',
    ],
    'xnode_forms' => SETTINGS,
];
$own = new class ($config) {
    public function __construct(private readonly array $config) {}

    public function getConfig(): array
    {
        return $this->config;
    }
};
$modules = ['Laminas\Router', 'Laminas\Form', 'Laminas\Mvc\Plugin\FlashMessenger', 'Xnode\Laminas', 'Own' => $own];
$application = Application::init([
    'modules' => $modules,
    'module_listener_options' => ['use_laminas_loader' => false],
]);

$events = $application->getEventManager();
$events->attach(MvcEvent::EVENT_ROUTE, static function (MvcEvent $event): ?object {
    $isGuarded = $event->getRouteMatch()->getParam('action') === 'guarded';
    return $isGuarded ? $event->getResponse()->setStatusCode(403) : null;
}, -10);
foreach ([MvcEvent::EVENT_DISPATCH_ERROR, MvcEvent::EVENT_RENDER_ERROR] as $name) {
    $events->attach($name, static fn(MvcEvent $event) => error_log((string) $event->getParam('exception')), 100);
}
$application->run();
