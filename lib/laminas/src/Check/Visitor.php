<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

/**
 * Keeps PHP's own session and cookies as they were before a check, so that it uses up no token, captcha or message.
 *
 * @internal
 */
final class Visitor
{
    private readonly string|false $saved;

    public function __construct()
    {
        $this->saved = self::hasSession() && ! empty($_SESSION) ? session_encode() : false;
    }

    public function restore(): void
    {
        if (self::hasSession() && session_id() === ($_COOKIE[session_name()] ?? null)) {
            session_abort();
        } elseif (self::hasSession() && $this->saved !== false) {
            // Nothing is stored yet under an id that was renewed just now, so an abort would sign the visitor out.
            $_SESSION = [];
            session_decode($this->saved);
            session_write_close();
        }
        $cookies = preg_grep('/^Set-Cookie:/i', headers_list());
        if ($cookies === [] || headers_sent()) {
            return;
        }
        header_remove('Set-Cookie');
        foreach ($cookies as $header) {
            if (function_exists('session_name') && str_starts_with($header, 'Set-Cookie: ' . session_name() . '=')) {
                header($header, false);
            }
        }
    }

    private static function hasSession(): bool
    {
        return function_exists('session_status') && session_status() === PHP_SESSION_ACTIVE;
    }
}
