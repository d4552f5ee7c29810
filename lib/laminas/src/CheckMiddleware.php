<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Closure;
use Mezzio\Flash\FlashMessagesInterface;
use Mezzio\Session\SessionInterface;
use Psr\Http\Message\ResponseInterface;
use Psr\Http\Message\ServerRequestInterface;
use Psr\Http\Server\MiddlewareInterface;
use Psr\Http\Server\RequestHandlerInterface;
use Throwable;
use Xnode\Laminas\Check\Question;

/**
 * Answers a page's questions about its fields, in Mezzio. Pipe it after the session's middleware.
 *
 *     $app->pipe(Xnode\Laminas\CheckMiddleware::class);
 */
final class CheckMiddleware implements MiddlewareInterface
{
    /** @param Closure(): ResponseInterface $newResponse */
    public function __construct(private readonly FormChecks $checks, private readonly Closure $newResponse) {}

    public function process(ServerRequestInterface $request, RequestHandlerInterface $handler): ResponseInterface
    {
        if (! $this->checks->begin(Question::in($request))) {
            return $handler->handle($request);
        }
        $restoreSession = self::saveSession($request);
        $response = null;
        try {
            $response = $handler->handle($request);
        } catch (Throwable $problem) {
            // A template engine may have wrapped what ended the view.
            if (! $this->checks->isAnswered()) {
                throw $problem;
            }
        } finally {
            $vary = $response?->getHeaderLine('Vary') ?? '';
            if ($this->checks->isOurs($vary, isWanted: true)) {
                $restoreSession();
            }
            $reply = $this->checks->finish($response?->getStatusCode() ?? 500, $vary, isWanted: true);
        }
        return $reply?->into(($this->newResponse)()) ?? $response;
    }

    /** @return Closure(): void Puts mezzio-session's data back. */
    private static function saveSession(ServerRequestInterface $request): Closure
    {
        $session = $request->getAttribute('session');
        $flash = $request->getAttribute('flash');
        $saved = $session instanceof SessionInterface ? $session->toArray() : null;
        return static function () use ($session, $flash, $saved): void {
            if ($saved !== null) {
                $session->clear();
                foreach ($saved as $name => $value) {
                    $session->set((string) $name, $value);
                }
            }
            // Piped before this one, mezzio-flash has already taken its messages out.
            if ($flash instanceof FlashMessagesInterface) {
                $flash->prolongFlash();
            }
        };
    }
}
