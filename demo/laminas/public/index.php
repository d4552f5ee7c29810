<?php

declare(strict_types=1);

use Demo\Members;
use Demo\SignUpAction;
use Laminas\ServiceManager\ServiceManager;
use Laminas\Stdlib\ArrayUtils;
use Laminas\View\HelperPluginManager;
use Laminas\View\Renderer\PhpRenderer;
use Laminas\View\Resolver\TemplatePathStack;
use Xnode\Laminas\FormChecks;

$demo = dirname(__DIR__);
$package = dirname($demo, 2);
$built = "$package/dist/browser";
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);

// A real application has these files in its public folder, from vendor/bin/xnode-publish.
if (preg_match('~^/xnode/((?:[\w-]+/)*[\w.-]+\.(js|css))$~D', $path, $file) && is_file("$built/$file[1]")) {
    header('Content-Type: text/' . ($file[2] === 'js' ? 'javascript' : 'css'));
    readfile("$built/$file[1]");
    return;
}
if ($path !== '/') {
    return false;
}

require getenv('LAMINAS_AUTOLOAD') ?: "$demo/vendor/autoload.php";
require "$package/lib/laminas/autoload.php";
require "$demo/src/Members.php";
require "$demo/src/EmailIsFree.php";
require "$demo/src/SignUpForm.php";
require "$demo/src/SignUpAction.php";

// From here on, this is what laminas-mvc and Mezzio do for you.
$config = array_reduce(
    [new Laminas\Form\ConfigProvider(), new Xnode\Laminas\ConfigProvider()],
    static fn(array $config, callable $provider): array => ArrayUtils::merge($config, $provider()),
    require "$demo/config/xnode.global.php",
);
$services = new ServiceManager(['services' => ['config' => $config]] + $config['dependencies']);
$view = new PhpRenderer();
$view->setResolver(new TemplatePathStack(['script_paths' => ["$demo/view"]]));
$view->setHelperPluginManager(new HelperPluginManager($services, $config['view_helpers']));
$view->doctype('HTML5');

header("Content-Security-Policy: default-src 'self'");
$services->get(FormChecks::class)->send(new SignUpAction(new Members(), $view));
