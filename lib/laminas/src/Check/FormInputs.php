<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use InvalidArgumentException;
use Laminas\Form\Element\Collection;
use Laminas\Form\FieldsetInterface;
use Laminas\Form\Form;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\FileInput;
use Laminas\InputFilter\InputInterface;
use Throwable;
use Xnode\Core\Quiet;
use Xnode\Laminas\Export\Choices;
use Xnode\Laminas\Export\FormSnapshot;
use Xnode\Laminas\Export\InnerRules;
use Xnode\Laminas\Export\SampleRows;

/**
 * Looks through a form's inputs for rules of some class.
 *
 * @internal
 */
final class FormInputs
{
    /** Rules that touch a file, or use up a token or a captcha. */
    private const FOR_A_SUBMIT = '/^Laminas\\\\(Captcha\\\\|(Filter|Validator)\\\\File\\\\|.*\\\\Csrf$)/';

    /** An input filter may hold itself. */
    private const MAX_DEPTH = 32;

    /**
     * @param list<class-string> $classes
     * @return list<string> The fields that have one of these rules and can be checked, with * for any row.
     * @throws InvalidArgumentException If a class doesn't exist.
     */
    public static function having(Form $form, array $classes): array
    {
        foreach ($classes as $class) {
            if (! is_string($class) || ! class_exists($class) && ! interface_exists($class)) {
                $given = is_scalar($class) ? "\"{$class}\"" : get_debug_type($class);
                throw new InvalidArgumentException("xnode_forms: \"check\" names {$given}, which is no rule's class.");
            }
        }
        // A prepared form has no rules for its rows.
        $inRows = self::hasRows($form) ? preg_grep('/\[\*\]/', self::searchForm($form, $classes, anew: true)) : [];
        return [...self::searchForm($form, $classes, anew: false), ...$inRows];
    }

    public static function needsSubmit(InputInterface $input): bool
    {
        return $input instanceof FileInput || preg_grep(self::FOR_A_SUBMIT, self::classesIn($input)) !== [];
    }

    /**
     * @param list<class-string> $classes
     * @return list<string>
     */
    private static function searchForm(Form $form, array $classes, bool $anew): array
    {
        $search = static function () use ($form, $classes, $anew): array {
            if ($anew) {
                FormSnapshot::forgetFilter($form);
            }
            Choices::refuseToUseUp($form);
            SampleRows::add($form);
            return self::search($form->getInputFilter(), $classes, []);
        };
        try {
            return Quiet::run(static fn(): array => FormSnapshot::around($form, $search));
        } catch (Throwable) {
            // The export has met the same trouble, and reports it.
            return [];
        }
    }

    private static function hasRows(FieldsetInterface $fieldset): bool
    {
        return $fieldset instanceof Collection || array_filter($fieldset->getFieldsets(), self::hasRows(...)) !== [];
    }

    /**
     * @param list<class-string> $classes
     * @param list<string> $path
     * @return list<string>
     */
    private static function search(object $input, array $classes, array $path): array
    {
        if ($input instanceof InputInterface) {
            $isWanted = array_uintersect(self::classesIn($input), $classes, strcasecmp(...)) !== [];
            $name = array_shift($path) . ($path === [] ? '' : '[' . implode('][', $path) . ']');
            return $isWanted && ! self::needsSubmit($input) ? [$name] : [];
        }
        $children = match (true) {
            count($path) > self::MAX_DEPTH, ! $input instanceof BaseInputFilter => [],
            $input instanceof CollectionInputFilter => [SampleRows::KEY => $input->getInputFilter()],
            default => $input->getInputs(),
        };
        $fields = [];
        foreach ($children as $key => $child) {
            array_push($fields, ...self::search($child, $classes, [...$path, $key === SampleRows::KEY ? '*' : $key]));
        }
        return $fields;
    }

    /** @return list<string> The classes of an input's rules, with their parents and interfaces. */
    private static function classesIn(InputInterface $input): array
    {
        $lineage = static fn(object $rule): array
            => [$rule::class, ...array_values(class_parents($rule)), ...array_values(class_implements($rule))];
        return array_merge(...array_map($lineage, InnerRules::of($input)));
    }
}
