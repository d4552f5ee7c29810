<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use Laminas\Http\Response as MvcResponse;
use Psr\Http\Message\ResponseInterface;

/**
 * What the page is told about a field.
 *
 * @internal
 */
final class Reply
{
    /** The reply has the page's own address, so no cache may keep it in the page's place. */
    private const HEADERS = [
        'Content-Type' => 'application/json',
        'Cache-Control' => 'no-store',
        'Vary' => Question::HEADER,
        'X-Content-Type-Options' => 'nosniff',
    ];

    private function __construct(private readonly int $status, private readonly string $body) {}

    /** @param list<array{code: string, message: string}> $issues */
    public static function verdict(string $field, array $issues, bool $isAdvice): self
    {
        $verdict = $isAdvice ? ['issues' => [], 'advice' => $issues] : ['issues' => $issues];
        return new self(200, json_encode(['formCheck' => 1, 'field' => $field] + $verdict));
    }

    public static function refusal(string $reason): self
    {
        return new self(400, json_encode(['error' => $reason]));
    }

    /**
     * @template T of MvcResponse|ResponseInterface
     * @param T $response An empty response.
     * @return T
     */
    public function into(MvcResponse|ResponseInterface $response): MvcResponse|ResponseInterface
    {
        if ($response instanceof MvcResponse) {
            $response->getHeaders()->addHeaders(self::HEADERS);
            return $response->setStatusCode($this->status)->setContent($this->body);
        }
        foreach (self::HEADERS as $name => $value) {
            $response = $response->withHeader($name, $value);
        }
        $response->getBody()->write($this->body);
        return $response->withStatus($this->status);
    }

    public function send(): void
    {
        http_response_code($this->status);
        foreach (self::HEADERS as $name => $value) {
            header("{$name}: {$value}");
        }
        echo $this->body;
    }
}
