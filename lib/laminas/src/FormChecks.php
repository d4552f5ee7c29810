<?php

declare(strict_types=1);

namespace Xnode\Laminas;

use Closure;
use Laminas\Form\Form;
use Laminas\Form\FormInterface;
use Throwable;
use WeakMap;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Laminas\Check\Answered;
use Xnode\Laminas\Check\FieldValidation;
use Xnode\Laminas\Check\FormInputs;
use Xnode\Laminas\Check\Question;
use Xnode\Laminas\Check\Reply;
use Xnode\Laminas\Check\Visitor;

/**
 * Answers a page's question about a field with no line in the action. The request takes the page's own way, through
 * its route, guards and action, and is answered when the view reaches the form.
 *
 * The module and CheckMiddleware use it. An application with neither calls send().
 */
final class FormChecks
{
    private ?Question $question = null;
    private ?Visitor $visitor = null;
    private ?Reply $reply = null;
    private int $bufferLevel = 0;

    /** @var WeakMap<FormInterface, string> This page's forms that have fields to check, with their ids. */
    private WeakMap $seen;

    /** @var array<string, int> How many of them there are of each name. */
    private array $counts = [];

    /** @param list<class-string> $rules The page asks about any field that has one of these. */
    public function __construct(private readonly array $rules = [])
    {
        $this->seen = new WeakMap();
    }

    /**
     * Runs `$page`, which prints a page. If the request is a question, the reply is printed in its place.
     *
     * @param callable(): mixed $page
     */
    public function send(callable $page): void
    {
        if (! $this->begin(Question::in(null))) {
            $page();
            return;
        }
        ob_start();
        try {
            $page();
        } catch (Throwable $problem) {
            if (! $this->isAnswered()) {
                throw $problem;
            }
        } finally {
            $vary = implode(preg_grep('/^Vary:/i', headers_list()));
            $reply = $this->finish(http_response_code() ?: 200, $vary, isWanted: true);
            while (ob_get_level() > $this->bufferLevel && ($reply === null ? ob_end_flush() : ob_end_clean())) {
                continue;
            }
        }
        $reply?->send();
    }

    /**
     * @internal
     * @return bool Whether there is a question.
     */
    public function begin(?Question $question): bool
    {
        $this->question = $question;
        $this->visitor = $question === null ? null : new Visitor();
        $this->reply = null;
        $this->seen = new WeakMap();
        $this->counts = [];
        $this->bufferLevel = ob_get_level();
        return $question !== null;
    }

    /**
     * Hears of each form that a view shows.
     *
     * @internal
     * @param list<string> $named The fields that the view names.
     * @param array<string, mixed> $spec
     * @return array{fields: list<string>, id?: string}|null What the page may ask about.
     * @throws Answered
     */
    public function offer(FormInterface $form, array $named, array $spec, Policy $policy, ?Closure $translate): ?array
    {
        $found = $form instanceof Form && $this->rules !== [] ? FormInputs::having($form, $this->rules) : [];
        $fields = array_values(array_unique([...$named, ...array_map(Plain::text(...), $found)]));
        if ($fields === []) {
            return null;
        }
        $id = $this->idOf($form);
        $question = $this->question;
        $isAsked = $question?->form === (string) $form->getName() && ($question->id ?? $id) === $id;
        if ($isAsked && $form instanceof Form && $question->isAboutOneOf($fields)) {
            $this->reply ??= (new FieldValidation($form, $question, $policy, $translate))->reply($spec);
            throw new Answered();
        }
        return Plain::withoutNulls(['fields' => $fields, 'id' => $id]);
    }

    /** @internal */
    public function isAnswered(): bool
    {
        return $this->reply !== null;
    }

    /**
     * Whether this request is a check that we deal with, and so must leave the visitor's session as it was.
     *
     * @internal
     * @param string $vary The response's Vary header, which tells a FieldResponder's own reply.
     * @param bool $isWanted Whether the application has turned checks on by some other means than naming a rule.
     */
    public function isOurs(string $vary, bool $isWanted): bool
    {
        $isWanted = $isWanted || $this->rules !== [] || $this->counts !== [];
        return $this->isAnswered()
            || ($this->question !== null && $isWanted && stripos($vary, Question::HEADER) === false);
    }

    /**
     * @internal
     * @param int $status The status of the application's response.
     * @return Reply|null What to send in place of that response. A guard's redirect or refusal stays.
     */
    public function finish(int $status, string $vary, bool $isWanted): ?Reply
    {
        $reply = null;
        if ($this->isOurs($vary, $isWanted)) {
            $this->visitor->restore();
            // A page must not go out with a token that the session has forgotten.
            $reply = $this->reply ?? ($status === 200 ? Reply::refusal('This page checks no such field.') : null);
        }
        // A view that ends early leaves the buffers of its placeholders open.
        while ($this->isAnswered() && ob_get_level() > $this->bufferLevel && ob_end_clean()) {
            continue;
        }
        $this->question = $this->visitor = $this->reply = null;
        return $reply;
    }

    /** What tells a form from others of its name, whose rules may differ. The first with a name needs nothing. */
    private function idOf(FormInterface $form): ?string
    {
        if (! isset($this->seen[$form])) {
            $name = (string) $form->getName();
            $shape = get_debug_type($form) . implode(',', array_keys($form->getElements()));
            $kind = $name === '' ? hash('crc32b', $shape) : '';
            $count = $this->counts["{$name} {$kind}"] = ($this->counts["{$name} {$kind}"] ?? 0) + 1;
            $this->seen[$form] = $kind . ($count > 1 ? "-{$count}" : '');
        }
        return $this->seen[$form] === '' ? null : $this->seen[$form];
    }
}
