<?php

// The application behind php.test.ts. Its classes are in no namespace, because their names are part of the replies.
// phpcs:disable PSR1.Classes.ClassDeclaration, PSR1.Files.SideEffects

declare(strict_types=1);

enum Suit
{
    case Hearts;
}

class User
{
    public $name = 'Zoë';
    protected $id = 7;
    private $role = 'admin';
}

function describeFiles(array $files): array
{
    foreach ($files as &$file) {
        array_walk_recursive($file['tmp_name'], fn (&$path) => $path = md5_file($path));
        $file = ['name' => $file['name'], 'type' => $file['type'], 'md5' => $file['tmp_name']];
    }
    return $files;
}

function oddities(): array
{
    $user = new User();
    $shared = 'shared';
    $later = 'later';
    return [$user, $user, &$shared, &$shared, Suit::Hearts, Suit::Hearts, &$later, &$later, PHP_INT_MAX];
}

switch (parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH)) {
    case '/echo':
        $auth = [$_SERVER['PHP_AUTH_USER'] ?? null, $_SERVER['PHP_AUTH_PW'] ?? null];
        echo json_encode(['get' => $_GET, 'post' => $_POST, 'files' => describeFiles($_FILES), 'auth' => $auth]);
        break;
    case '/login':
        session_start();
        session_regenerate_id();
        $_SESSION['user'] = $_POST['user'];
        header('Location: /account');
        break;
    case '/account':
        session_start();
        echo $_SESSION['user'] ?? 'nobody';
        break;
    case '/cookies':
        setrawcookie('utf8', 'Zoë');
        setrawcookie('latin1', "Zo\xEB");
        setcookie('XSRF-TOKEN', 'a+b/c=');
        $token = $_SERVER['HTTP_X_XSRF_TOKEN'] ?? null;
        echo json_encode(['cookies' => array_map('bin2hex', $_COOKIE), 'token' => $token]);
        break;
    case '/numbers':
        header('Content-Type: application/json; charset=ISO-8859-1');
        $sent = json_decode(file_get_contents('php://input'));
        echo json_encode(['next' => $sent + 1, 'name' => 'Zoë'], JSON_UNESCAPED_UNICODE);
        break;
    case '/rpc':
        $body = file_get_contents('php://input');
        ['method' => $method, 'params' => $params] = unserialize($body, ['allowed_classes' => false]);
        header('Content-Type: application/vnd.php.serialized');
        echo serialize(match ($method) {
            'echo' => ['result' => $params],
            'types' => ['result' => array_map('get_debug_type', $params)],
            'serialize' => ['result' => array_map('serialize', $params)],
            'oddities' => ['result' => oddities()],
            default => ['error' => ['code' => 404, 'message' => "No method $method"]],
        });
}
