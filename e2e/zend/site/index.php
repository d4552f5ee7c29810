<?php

// An application on ZF1 alone. Its path chooses how the rules get into the page.

declare(strict_types=1);

use Xnode\Zend\FormRules;

$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
if (preg_match('~^/xnode/([\w/-]+\.js)$~', $path, $file) === 1) {
    header('Content-Type: text/javascript');
    return readfile(__DIR__ . "/../../../dist/browser/{$file[1]}");
}
if ($path === '/favicon.ico') {
    return http_response_code(204);
}

require __DIR__ . '/../bootstrap.php';

$view = new Zend_View();
$rules = new FormRules(scripts: '/xnode');
$rules->register($view, all: $path === '/all');

$address = new Zend_Form_SubForm(['legend' => 'Address']);
$address->addElement('text', 'town', ['label' => 'Town', 'required' => true]);

$form = new Zend_Form(['name' => 'order', 'isArray' => true, 'view' => $view, 'enctype' => 'multipart/form-data']);
$form->addElement('text', 'user', [
    'label' => 'User',
    'required' => true,
    'filters' => ['StringTrim'],
    'validators' => [['StringLength', true, [3, 9]], new Zend_Validate_Callback(fn($name) => $name !== 'taken')],
]);
$form->addElement('text', 'mail', ['label' => 'Mail', 'validators' => ['EmailAddress']]);
$form->addElement('multiCheckbox', 'days', ['required' => true, 'multiOptions' => ['mon' => 'Monday']]);
$form->addElement('checkbox', 'terms', [
    'label' => 'Terms',
    'required' => true,
    'uncheckedValue' => '',
    'errorMessages' => ['Accept the terms.'],
]);
$form->addSubForm($address, 'address');
$form->addElement('file', 'list', ['label' => 'List', 'validators' => [['Extension', false, 'txt']]]);
$form->addElement('submit', 'send', ['label' => 'Send']);
if ($path === '/decorator') {
    $form->addDecorator($rules);
}

$isSaved = $_SERVER['REQUEST_METHOD'] === 'POST' && $form->isValid($_POST);
$html = $path === '/helper'
    ? $form->renderForm(false) . $view->formRules($form) . $form->renderFormElements() . '</form>'
    : $form->render();
echo '<!doctype html><meta charset="utf-8"><title>Order</title>', $isSaved ? '<h1>Saved</h1>' : $html;
