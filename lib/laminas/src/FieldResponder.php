<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Laminas\Form\Form;
use Laminas\Http\Request as MvcRequest;
use Laminas\Http\Response as MvcResponse;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use Xnode\Core\Policy;
use Xnode\Laminas\Check\FieldValidation;
use Xnode\Laminas\Check\Question;
use Xnode\Laminas\Check\Reply;

/**
 * Answers a page that asks whether one field is valid, such as an email address that must not be taken.
 *
 *     $reply = (new FieldResponder(['email']))->respond($form, $this->getRequest(), $this->getResponse());
 *     if ($reply !== null) {
 *         return $reply;
 *     }
 */
final class FieldResponder
{
    private readonly Policy $policy;

    /**
     * @param list<string> $fields The controls that a page may ask about, with * for any row: `lines[*][sku]`.
     * @param list<class-string> $trusted As for FormExporter.
     * @param bool $advice As for FormExporter.
     */
    public function __construct(private readonly array $fields, array $trusted = [], bool $advice = true)
    {
        $this->policy = new Policy($trusted, [], [], $advice);
    }

    /**
     * For laminas-mvc, and for Mezzio or any other PSR-7 application.
     *
     * @template T of MvcResponse|ResponseInterface
     * @param T $response An empty response.
     * @return T|null The reply, or null if the request is no question about this form.
     */
    public function respond(
        Form $form,
        MvcRequest|RequestInterface $request,
        MvcResponse|ResponseInterface $response,
    ): MvcResponse|ResponseInterface|null {
        return $this->reply($form, Question::in($request))?->into($response);
    }

    /**
     * For an application with no request object. It reads $_SERVER and prints the reply.
     *
     * @return bool Whether it has replied, after which nothing more may be printed.
     */
    public function send(Form $form): bool
    {
        $reply = $this->reply($form, Question::in(null));
        $reply?->send();
        return $reply !== null;
    }

    private function reply(Form $form, ?Question $question): ?Reply
    {
        if ($question === null || $question->form !== (string) $form->getName()) {
            return null;
        }
        return $question->isAboutOneOf($this->fields)
            ? (new FieldValidation($form, $question, $this->policy))->reply()
            : Reply::refusal('This field is not among those given to FieldResponder.');
    }
}
