<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Laminas\Form\Exception\ExceptionInterface as FormException;
use Laminas\Form\Form;
use Laminas\Http\Request as MvcRequest;
use Laminas\Http\Response as MvcResponse;
use Laminas\InputFilter\Exception\ExceptionInterface as InputFilterException;
use Psr\Http\Message\RequestInterface;
use Psr\Http\Message\ResponseInterface;
use TypeError;
use Xnode\Core\LeftToServer;
use Xnode\Core\Policy;
use Xnode\Laminas\Check\FieldValidation;
use Xnode\Laminas\Check\Question;
use Xnode\Laminas\Export\FormSnapshot;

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
    /** The reply has the page's own address, so no cache may keep it in the page's place. */
    private const HEADERS = [
        'Content-Type' => 'application/json',
        'Cache-Control' => 'no-store',
        'Vary' => Question::HEADER,
        'X-Content-Type-Options' => 'nosniff',
    ];

    private readonly FieldValidation $validation;

    /**
     * @param list<string> $fields The controls that a page may ask about, with * for any row: `lines[*][sku]`.
     * @param list<class-string> $trusted As for FormExporter.
     */
    public function __construct(private readonly array $fields, array $trusted = [])
    {
        $this->validation = new FieldValidation(new Policy($trusted, [], []));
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
        $header = static fn(string $name): string => $request instanceof RequestInterface
            ? $request->getHeaderLine($name)
            : (string) ($request->getHeader($name, null)?->getFieldValue());
        $reply = $this->reply($form, $request->getMethod(), $header);
        if ($reply === null) {
            return null;
        }
        [$status, $body] = $reply;
        if ($response instanceof MvcResponse) {
            $response->getHeaders()->addHeaders(self::HEADERS);
            return $response->setStatusCode($status)->setContent($body);
        }
        foreach (self::HEADERS as $name => $value) {
            $response = $response->withHeader($name, $value);
        }
        $response->getBody()->write($body);
        return $response->withStatus($status);
    }

    /**
     * For an application with no request object. It reads $_SERVER and prints the reply.
     *
     * @return bool Whether it has replied, after which nothing more may be printed.
     */
    public function send(Form $form): bool
    {
        $header = static fn(string $name): string => $_SERVER['HTTP_' . strtoupper(strtr($name, '-', '_'))] ?? '';
        $reply = $this->reply($form, $_SERVER['REQUEST_METHOD'] ?? '', $header);
        if ($reply === null) {
            return false;
        }
        [$status, $body] = $reply;
        http_response_code($status);
        foreach (self::HEADERS as $name => $value) {
            header("{$name}: {$value}");
        }
        echo $body;
        return true;
    }

    /**
     * @param callable(string): string $header
     * @return array{int, string}|null The status and the body.
     */
    private function reply(Form $form, string $method, callable $header): ?array
    {
        $question = Question::read($method, $header(Question::HEADER), $header(Question::DATA_HEADER));
        if ($question === null || $question->form !== (string) $form->getName()) {
            return null;
        }
        if (! $question->isAboutOneOf($this->fields)) {
            return self::refusal('This field is not among those given to FieldResponder.');
        }
        $data = $form->wrapElements() ? $question->data[$form->getName()] ?? null : $question->data;
        if (! is_array($data)) {
            return self::refusal("The form's data is missing or too long.");
        }
        $validate = fn(): array => $this->validation->issues($form, $question->path(), $data);
        try {
            $issues = FormSnapshot::around($form, $validate);
        } catch (LeftToServer $reason) {
            return self::refusal($reason->getMessage());
        } catch (FormException | InputFilterException | TypeError) {
            // Laminas throws on data of the wrong shape, such as text for a collection.
            return self::refusal("The form doesn't take this data.");
        }
        return [200, json_encode(['formCheck' => 1, 'field' => $question->field, 'issues' => $issues])];
    }

    /** @return array{int, string} */
    private static function refusal(string $reason): array
    {
        return [400, json_encode(['error' => $reason])];
    }
}
