<?php

declare(strict_types=1);

namespace Demo;

use Laminas\View\Renderer\PhpRenderer;

/** An ordinary action: it shows the form, and validates what is posted. */
final class SignUpAction
{
    public function __construct(private readonly Members $members, private readonly PhpRenderer $view) {}

    public function __invoke(): void
    {
        $form = new SignUpForm($this->members);
        if ($_SERVER['REQUEST_METHOD'] !== 'POST') {
            $this->show('sign-up', ['form' => $form]);
        } elseif (isset($_POST['cancel'])) {
            header('Location: /?cancelled', response_code: 303);
        } elseif ($form->setData($_POST)->isValid()) {
            $member = $form->getData();
            $this->members->add($member['email']);
            $this->show('welcome', $member);
        } else {
            http_response_code(422);
            $this->show('sign-up', ['form' => $form]);
        }
    }

    /** @param array<string, mixed> $variables */
    private function show(string $template, array $variables): void
    {
        echo $this->view->render('layout', ['content' => $this->view->render($template, $variables)]);
    }
}
