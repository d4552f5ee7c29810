<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use Closure;
use Laminas\Form\Element\Collection;
use Laminas\Form\Exception\ExceptionInterface as FormException;
use Laminas\Form\Form;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\Exception\ExceptionInterface as InputFilterException;
use Laminas\InputFilter\InputInterface;
use Throwable;
use TypeError;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Xnode\Laminas\Export\FormSnapshot;
use Xnode\Laminas\Export\InputFilterWriter;
use Xnode\Laminas\Export\Place;
use Xnode\Laminas\Export\ValidationGroup;

/**
 * Runs the rules of one field, and of no other.
 *
 * @internal
 */
final class FieldValidation
{
    /** Whether the application's code may relax the rules, so that an objection is only advice. */
    private bool $isInDoubt = false;

    /** @param (Closure(string): string)|null $translate What the view does to a message before it shows it. */
    public function __construct(
        private readonly Form $form,
        private readonly Question $question,
        private readonly Policy $policy,
        private readonly ?Closure $translate = null,
    ) {}

    /** @param array<string, mixed>|null $spec The form's spec, if a view has the form and may have prepared it. */
    public function reply(?array $spec = null): Reply
    {
        $data = $this->question->data;
        $data = $this->form->wrapElements() ? $data[$this->form->getName()] ?? null : $data;
        if (! is_array($data)) {
            return Reply::refusal("The form's data is missing or too long.");
        }
        try {
            $issues = $spec === null ? $this->run($data) : $this->runPrepared($data, $spec);
            return Reply::verdict($this->question->field, $issues, $this->isInDoubt);
        } catch (LeftToServer $reason) {
            return Reply::refusal($reason->getMessage());
        } catch (FormException | InputFilterException | TypeError) {
            // Laminas throws on data of the wrong shape, such as text for a collection.
            return Reply::refusal("The form doesn't take this data.");
        } catch (Throwable $problem) {
            // Its message may hold a secret, and is for the log alone.
            error_log('xnode: a check of ' . get_debug_type($this->form) . " failed. {$problem}");
            return Reply::refusal("One of the field's rules failed. PHP's error log says why.");
        }
    }

    /**
     * prepare() finishes the input filter before the data comes, and a submit does it after. The two differ where
     * the rules are made from the data, as those of a collection's rows are.
     *
     * @param array<mixed> $data
     * @param array<string, mixed> $spec
     */
    private function runPrepared(array $data, array $spec): array
    {
        $exported = new ExportedField($spec, $this->question->path());
        try {
            $issues = $this->run($data);
        } catch (LeftToServer $reason) {
            return $exported->isInRow && $exported->hasRules ? $this->run($data, anew: true) : throw $reason;
        }
        if ($issues === [] || $exported->isFixed) {
            return $issues;
        }
        $attempt = function (bool $dataFirst) use ($data): ?array {
            try {
                return $this->run($data, true, $dataFirst);
            } catch (LeftToServer) {
                return null;
            }
        };
        // A new filter lacks what the action added to this one, so it only tells whether the data makes a difference.
        $withData = $attempt(true);
        return $withData === $issues || $withData === $attempt(false)
            ? $issues
            : throw new LeftToServer("This field's rules depend on the data. Answer with a FieldResponder.");
    }

    /**
     * @param array<mixed> $data
     * @return list<array{code: string, message: string}>
     */
    private function run(array $data, bool $anew = false, bool $dataFirst = true): array
    {
        $work = function () use ($data, $anew, $dataFirst): array {
            if ($anew) {
                FormSnapshot::forgetFilter($this->form);
            }
            if (! $dataFirst) {
                $this->form->getInputFilter();
            }
            return $this->issues($this->form, $data);
        };
        // A warning would spoil the reply. It mostly means that a rule looked for a field which a check doesn't send.
        $hasWarned = false;
        set_error_handler(static function (int $level) use (&$hasWarned): bool {
            $hasWarned = $hasWarned || ($level & error_reporting() & (E_WARNING | E_NOTICE)) !== 0;
            return true;
        });
        try {
            $issues = $this->question->asIfPosted(fn(): array => FormSnapshot::around($this->form, $work));
        } finally {
            restore_error_handler();
        }
        return $hasWarned && $issues !== []
            ? throw new LeftToServer('A rule raised a warning, so it may need data that only a submit has.')
            : $issues;
    }

    /** @param callable(): mixed $refuse Throws LeftToServer if the application's code may relax the rules. */
    private function doubt(callable $refuse): void
    {
        try {
            $refuse();
        } catch (LeftToServer $reason) {
            $this->policy->doubt($this->question->takesAdvice ? $reason->getMessage() : throw $reason);
            $this->isInDoubt = true;
        }
    }

    /**
     * @param array<mixed> $data
     * @return list<array{code: string, message: string}>
     * @throws LeftToServer If only a submit can tell whether the field is valid.
     */
    private function issues(Form $form, array $data): array
    {
        $this->doubt(fn() => $this->policy->refuseOverrides($form, Form::class, ['isValid']));
        // Rows get their rules only if the data comes first.
        $form->setData($data);
        $input = $form->getInputFilter();
        $group = new ValidationGroup($form->getValidationGroup() ?? [], isReset: true);
        $place = new Place('', $form);
        $context = [];
        foreach ($this->question->path() as $key) {
            if (! $input instanceof BaseInputFilter || ! is_array($data) || ! array_key_exists($key, $data)) {
                throw new LeftToServer('The form has no such field, or its value was not sent.');
            }
            $this->doubt(fn() => InputFilterWriter::refuseOwnValidation($input, $this->policy));
            if ($input instanceof CollectionInputFilter) {
                $input = $input->getInputFilter();
                $group = $group->forRows();
            } else {
                // A collection's group is for what is inside each row.
                $isRow = $place->element instanceof Collection && $input->has($key);
                $group = ($isRow ? $group : $group->select($input)[$key] ?? null)
                    ?? throw new LeftToServer("The form doesn't validate this field.");
                $input->setData($data);
                $context = array_merge($input->getRawValues(), $data);
                $input = $input->get($key);
            }
            $data = $data[$key];
            $place = $place->child($key);
        }
        if (! $input instanceof InputInterface || FormInputs::needsSubmit($input)) {
            throw new LeftToServer('A fieldset, an upload, a token or a captcha is checked only on submit.');
        }
        return $input->isValid($context) ? [] : $this->flatten($input->getMessages());
    }

    /** Explode nests the messages of each item. */
    private function flatten(array $messages): array
    {
        $issues = [];
        array_walk_recursive($messages, function (mixed $message, string|int $code) use (&$issues): void {
            $message = $this->translate === null ? $message : ($this->translate)((string) $message);
            $issues[] = ['code' => Plain::text((string) $code), 'message' => Plain::text((string) $message)];
        });
        return array_values(array_unique($issues, SORT_REGULAR));
    }
}
