<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use Laminas\Http\Request as MvcRequest;
use Psr\Http\Message\RequestInterface;

/**
 * What a page asks about one field.
 *
 * @internal
 */
final class Question
{
    public const HEADER = 'X-Form-Check';
    public const DATA_HEADER = 'X-Form-Check-Data';

    /** The page sends no more than 6,000 characters. */
    private const MAX_LENGTH = 8192;

    /**
     * @param string|null $id Tells forms without a name apart.
     * @param array<mixed>|null $data The form's data, or null if it couldn't be read whole.
     * @param bool $takesAdvice Whether the page can show an objection without stopping the submit.
     */
    private function __construct(
        public readonly string $form,
        public readonly ?string $id,
        public readonly string $field,
        public readonly ?array $data,
        public readonly bool $takesAdvice,
        private readonly ?MvcRequest $request,
    ) {}

    /**
     * Null for a request that is no such question. A submit never is one, whatever its headers say.
     *
     * @param MvcRequest|RequestInterface|null $request Without one, `$_SERVER` is read.
     */
    public static function in(MvcRequest|RequestInterface|null $request): ?self
    {
        $header = static fn(string $name): string => match (true) {
            $request === null => $_SERVER['HTTP_' . strtoupper(strtr($name, '-', '_'))] ?? '',
            $request instanceof RequestInterface => $request->getHeaderLine($name),
            default => (string) $request->getHeader($name, null)?->getFieldValue(),
        };
        if (($request?->getMethod() ?? $_SERVER['REQUEST_METHOD'] ?? '') !== 'GET') {
            return null;
        }
        $about = (self::parse($header(self::HEADER)) ?? []) + ['form' => '', 'id' => null, 'field' => null];
        if (! is_string($about['form']) || ! is_string($about['field']) || is_array($about['id'])) {
            return null;
        }
        return new self(
            $about['form'],
            $about['id'],
            $about['field'],
            self::parse($header(self::DATA_HEADER)),
            isset($about['advice']),
            $request instanceof MvcRequest ? $request : null,
        );
    }

    /**
     * Runs `$work` as if the data had been posted, for the rules that look at the request instead of their context.
     *
     * @template T
     * @param callable(): T $work
     * @return T
     */
    public function asIfPosted(callable $work): mixed
    {
        $globals = [$_POST, $_REQUEST, $_SERVER];
        $posted = $this->request?->getPost()->toArray();
        [$_POST, $_REQUEST, $_SERVER['REQUEST_METHOD']] = [$this->data, $this->data + $_REQUEST, 'POST'];
        $this->request?->setMethod('POST')->getPost()->fromArray($this->data);
        try {
            return $work();
        } finally {
            [$_POST, $_REQUEST, $_SERVER] = $globals;
            $this->request?->setMethod('GET')->getPost()->fromArray($posted);
        }
    }

    /**
     * The keys that lead to the field: `lines[2][sku]` gives `lines`, `2` and `sku`.
     *
     * @return list<string>
     */
    public function path(): array
    {
        return explode('[', str_replace(']', '', $this->field));
    }

    /** @param list<string> $fields Control names, with * for any row. */
    public function isAboutOneOf(array $fields): bool
    {
        foreach ($fields as $field) {
            $pattern = str_replace('\[\*\]', '\[[^\[\]]+\]', preg_quote($field, '/'));
            if (preg_match("/^{$pattern}$/Du", $this->field) === 1) {
                return true;
            }
        }
        return false;
    }

    private static function parse(string $text): ?array
    {
        if (strlen($text) > self::MAX_LENGTH || substr_count($text, '&') >= (int) ini_get('max_input_vars')) {
            return null;
        }
        // PHP drops a name that is nested too deeply, with a warning that would spoil the reply.
        @parse_str($text, $values);
        return $values;
    }
}
