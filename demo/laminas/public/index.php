<?php

declare(strict_types=1);

use Demo\Members;
use Demo\SignUpForm;
use Laminas\ServiceManager\ServiceManager;
use Laminas\Stdlib\ArrayUtils;
use Laminas\View\HelperPluginManager;
use Laminas\View\Renderer\PhpRenderer;
use Laminas\View\Resolver\TemplatePathStack;
use Xnode\Laminas\FieldResponder;

$demo = dirname(__DIR__);
$package = dirname($demo, 2);
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);

// A real application copies dist/browser into its public folder.
if (preg_match('~^/xnode/((?:[\w-]+/)*[\w.-]+\.js)$~D', $path, $file) && is_file("$package/dist/browser/$file[1]")) {
    header('Content-Type: text/javascript');
    readfile("$package/dist/browser/$file[1]");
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

$members = new Members();
$form = new SignUpForm($members);

if ((new FieldResponder(['email']))->send($form)) {
    return;
}

$member = null;
if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    if (isset($_POST['cancel'])) {
        header('Location: /?cancelled', response_code: 303);
        return;
    }
    if ($form->setData($_POST)->isValid()) {
        $member = $form->getData();
        $members->add($member['email']);
    } else {
        http_response_code(422);
    }
}

// laminas-mvc and Mezzio do this part themselves.
$config = ArrayUtils::merge((new Laminas\Form\ConfigProvider())(), (new Xnode\Laminas\ConfigProvider())());
$view = new PhpRenderer();
$view->setResolver(new TemplatePathStack(['script_paths' => ["$demo/view"]]));
$view->setHelperPluginManager(new HelperPluginManager(new ServiceManager(), $config['view_helpers']));
$view->doctype('HTML5');

$content = $member === null ? $view->render('sign-up', ['form' => $form]) : $view->render('welcome', $member);
header("Content-Security-Policy: default-src 'self'");
echo $view->render('layout', ['content' => $content]);
