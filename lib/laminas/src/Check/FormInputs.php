<?php

declare(strict_types=1);

namespace Xnode\Laminas\Check;

use Closure;
use InvalidArgumentException;
use Laminas\Filter\FilterChain;
use Laminas\Form\Element\Collection;
use Laminas\Form\FieldsetInterface;
use Laminas\Form\Form;
use Laminas\InputFilter\BaseInputFilter;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\FileInput;
use Laminas\InputFilter\InputInterface;
use Laminas\Validator\Explode;
use Laminas\Validator\ValidatorChain;
use ReflectionFunction;
use Xnode\Core\Reflection\Property;
use Xnode\Laminas\Export\FormSnapshot;
use Xnode\Laminas\Export\SampleRows;
use Xnode\Laminas\Validator\When;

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
        $search = static function (bool $anew) use ($form, $classes): array {
            if ($anew) {
                self::forgetFilter($form);
            }
            SampleRows::add($form);
            return self::search($form->getInputFilter(), $classes, []);
        };
        $fields = FormSnapshot::around($form, static fn(): array => $search(false));
        // A prepared form has no rules for its rows.
        $anew = self::hasRows($form) ? FormSnapshot::around($form, static fn(): array => $search(true)) : [];
        return [...$fields, ...preg_grep('/\[\*\]/', $anew)];
    }

    public static function needsSubmit(InputInterface $input): bool
    {
        return $input instanceof FileInput || preg_grep(self::FOR_A_SUBMIT, self::classesIn($input)) !== [];
    }

    /** Has the form build its input filter again, as a new form would. */
    public static function forgetFilter(Form $form): void
    {
        Property::write($form, 'filter', null);
        Property::write($form, 'hasAddedInputFilterDefaults', false);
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
    private static function classesIn(mixed $part): array
    {
        $inside = match (true) {
            $part instanceof InputInterface => [$part->getFilterChain(), $part->getValidatorChain()],
            $part instanceof FilterChain => $part->getFilters()->toArray(),
            $part instanceof ValidatorChain => $part->getValidators(),
            $part instanceof Explode => [$part->getValidator()],
            $part instanceof When => [$part->chain()],
            $part instanceof Closure => self::filterBehind(new ReflectionFunction($part)),
            is_array($part) => $part,
            default => [],
        };
        $own = is_object($part) ? [$part::class, ...class_parents($part), ...class_implements($part)] : [];
        return array_merge(array_values($own), ...array_map(self::classesIn(...), array_values($inside)));
    }

    /** Since laminas-filter 2.40, a chain holds a filter as `$filter->filter(...)`. */
    private static function filterBehind(ReflectionFunction $closure): array
    {
        return $closure->name === 'filter' ? [$closure->getClosureThis()] : [];
    }
}
