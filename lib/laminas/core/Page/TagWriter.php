<?php

declare(strict_types=1);

namespace Xnode\Core\Page;

use Closure;
use Throwable;
use Xnode\Core\Package;
use Xnode\Core\Plain;
use Xnode\Core\Report;

/**
 * Writes the tags that a view helper puts into a page: each form's spec, and the script that runs them.
 *
 * @internal
 */
final class TagWriter
{
    /** With < and > escaped, no text in the spec can end the script or start a comment. */
    private const JSON_FLAGS = JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES | JSON_THROW_ON_ERROR;

    /** @var array<string, true> The files that the page asks for already. */
    private array $written = [];

    /** @var list<string> The chunks that the specs written since the last call of scripts() need. */
    private array $needs = [];

    /** When the request began that `$written` belongs to. */
    private mixed $request = null;

    /**
     * @param array<string, mixed> $page Options for forms.js that apply to every form.
     * @param string|null $scripts The address of the published scripts' folder. Without it, no script tag is written.
     * @param string|(Closure(): ?string)|null $nonce For a Content-Security-Policy.
     */
    public function __construct(
        private readonly array $page = [],
        private readonly ?string $scripts = null,
        private readonly bool $debug = false,
        private readonly string|Closure|null $nonce = null,
    ) {}

    /**
     * @param array<string, mixed> $spec
     * @param array<string, list<string>> $errors The texts that the server shows, by the name of their control.
     * @param array<string, mixed> $page This form's options for forms.js.
     * @param (Closure(string): string)|null $translate The view's translator.
     */
    public function spec(
        array $spec,
        Report $report,
        array $errors,
        array $page = [],
        ?Closure $translate = null,
    ): string {
        $page += $this->page;
        $isDebug = ($page['debug'] ?? $this->debug) === true;
        $texts = [];
        foreach ($errors as $name => $messages) {
            $texts[Plain::text((string) $name)] = array_map(Plain::text(...), $messages);
        }
        $spec['page'] = ['invalid' => array_map(strval(...), array_keys($texts))] + $page + array_filter([
            'errors' => $texts === [] ? null : (object) $texts,
            'limits' => Limits::read(),
            'limitMessages' => $translate === null ? null : Limits::messages($translate),
            'debug' => $isDebug,
            'report' => $isDebug ? $report->publicLines() : null,
            'remarks' => $report->remarks(),
            'version' => Package::version(),
        ]);
        $spec['needs'] = Needs::of($spec);
        array_push($this->needs, ...$spec['needs']);
        return '<script type="application/json" data-form-rules>' . json_encode($spec, self::JSON_FLAGS) . '</script>';
    }

    /** A spec with no rules, for a form that couldn't be exported. The page goes on, and the console says why. */
    public function failure(object $form, Throwable $problem): string
    {
        error_log('xnode: the rules of ' . get_debug_type($form) . " could not be written. {$problem}");
        $report = new Report();
        $spec = ['exported' => 1] + $report->leavePart('', $form, $problem);
        $report->remark('', $form, "This form's rules could not be written. PHP's error log says why.");
        return (new self(debug: $this->debug))->spec($spec, $report, []);
    }

    /**
     * The script's tag, and a link for each chunk that the page's forms need, except those that it has already.
     *
     * @param (Closure(string): string)|null $basePath Puts the application's base path before a relative address.
     */
    public function scripts(?Closure $basePath = null): string
    {
        [$needs, $this->needs] = [$this->needs, []];
        if ($this->scripts === null) {
            return '';
        }
        if ($this->request !== ($_SERVER['REQUEST_TIME_FLOAT'] ?? null)) {
            $this->startPage();
        }
        $isRelative = preg_match('~^(/|https?://)~i', $this->scripts) !== 1;
        $folder = rtrim($isRelative ? ($basePath ?? self::fromRoot(...))($this->scripts) : $this->scripts, '/');
        // A new version has a new address, so that no cache pairs an old script with the new PHP.
        $tags = $this->once('<script type="module" src="%s"%s></script>', "{$folder}/forms.js?v=" . Package::version());
        $chunks = Package::chunkFolder();
        foreach ($chunks === null ? [] : $needs as $name) {
            $tags .= $this->once('<link rel="modulepreload" href="%s"%s>', "{$folder}/{$chunks}/{$name}.js");
        }
        return $tags;
    }

    /** A worker that serves many requests calls this between them, unless it renews `$_SERVER` for each. */
    public function startPage(): void
    {
        $this->written = [];
        $this->request = $_SERVER['REQUEST_TIME_FLOAT'] ?? null;
    }

    /** Whether the template is inside a script, as one of the type text/template. Our closing tag would end it. */
    public static function isInsideScript(): bool
    {
        $html = (string) ob_get_contents();
        $start = strripos($html, '<script');
        return $start !== false && stripos($html, '</script', $start) === false;
    }

    private function once(string $tag, string $url): string
    {
        if (isset($this->written[$url])) {
            return '';
        }
        $this->written[$url] = true;
        $nonce = (string) ($this->nonce instanceof Closure ? ($this->nonce)() : $this->nonce);
        return sprintf($tag, htmlspecialchars($url), $nonce === '' ? '' : ' nonce="' . htmlspecialchars($nonce) . '"');
    }

    private static function fromRoot(string $path): string
    {
        return "/{$path}";
    }
}
