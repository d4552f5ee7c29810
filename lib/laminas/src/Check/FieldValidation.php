<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use Laminas\Filter\FilterChain;
use Laminas\Form\Element\Collection;
use Laminas\Form\Form;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\FileInput;
use Laminas\InputFilter\InputFilterInterface;
use Laminas\InputFilter\InputInterface;
use Laminas\Validator\Explode;
use Laminas\Validator\ValidatorChain;
use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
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
    /** Rules that touch a file, or use up a token or a captcha. */
    private const FOR_A_SUBMIT = '/^Laminas\\\\(Captcha\\\\|(Filter|Validator)\\\\File\\\\|.*\\\\Csrf$)/';

    public function __construct(private readonly Policy $policy) {}

    /**
     * @param list<string> $path
     * @param array<mixed> $data
     * @return list<array{code: string, message: string}>
     * @throws LeftToServer If only a submit can tell whether the field is valid.
     */
    public function issues(Form $form, array $path, array $data): array
    {
        $this->policy->refuseOverrides($form, Form::class, ['isValid']);
        // Rows get their rules only if the data comes first.
        $form->setData($data);
        $input = $form->getInputFilter();
        $group = new ValidationGroup($form->getValidationGroup() ?? [], isReset: true);
        $place = new Place('', $form);
        $context = [];
        foreach ($path as $key) {
            if (! $input instanceof InputFilterInterface || ! is_array($data) || ! array_key_exists($key, $data)) {
                throw new LeftToServer('The form has no such field, or its value was not sent.');
            }
            InputFilterWriter::refuseOwnValidation($input, $this->policy);
            assert($input instanceof BaseInputFilter);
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
        if (! $input instanceof InputInterface || self::needsSubmit($input)) {
            throw new LeftToServer('A fieldset, an upload, a token or a captcha is checked only on submit.');
        }
        return $input->isValid($context) ? [] : self::flatten($input->getMessages());
    }

    private static function needsSubmit(mixed $part): bool
    {
        $inside = match (true) {
            $part instanceof InputInterface => [$part->getFilterChain(), $part->getValidatorChain()],
            $part instanceof FilterChain => $part->getFilters()->toArray(),
            $part instanceof ValidatorChain => $part->getValidators(),
            $part instanceof Explode => [$part->getValidator()],
            is_array($part) => $part,
            default => [],
        };
        $classes = is_object($part) ? [$part::class, ...array_values(class_parents($part))] : [];
        return $part instanceof FileInput
            || preg_grep(self::FOR_A_SUBMIT, $classes) !== []
            || array_filter($inside, self::needsSubmit(...)) !== [];
    }

    /** Explode nests the messages of each item. */
    private static function flatten(array $messages): array
    {
        $issues = [];
        array_walk_recursive($messages, static function (mixed $message, string|int $code) use (&$issues): void {
            $issues[] = ['code' => Plain::text((string) $code), 'message' => Plain::text((string) $message)];
        });
        return array_values(array_unique($issues, SORT_REGULAR));
    }
}
