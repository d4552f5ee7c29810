<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Generator;
use Laminas\Form\Element;
use Laminas\Form\Element\Collection;
use Laminas\Form\Element\MultiCheckbox;
use Laminas\Form\Element\Select;
use Laminas\Form\ElementInterface;
use Laminas\Form\Fieldset;
use Laminas\Form\Form;
use PDOStatement;
use Throwable;
use Xnode\Core\LeftToServer;
use Xnode\Core\Reflection\Lineage;
use Xnode\Core\Reflection\MethodSource;
use Xnode\Core\Reflection\Property;
use Xnode\Core\Reflection\Snapshot;

/**
 * An element may fetch its choices when it is first asked, from a source that can be read only once, such as a PDO
 * statement or a generator. Putting that element back as it was would leave it empty for good.
 *
 * @internal
 */
final class Choices
{
    private const READ_ONCE = [
        Generator::class,
        PDOStatement::class,
        'Laminas\Db\Adapter\Driver\ResultInterface',
        'Laminas\Db\ResultSet\ResultSetInterface',
    ];

    private const RULE_SOURCES = ['getInputFilter', 'getInputFilterSpecification', 'getInputSpecification'];

    /** Has each element fetch its choices, and lets those keep them that couldn't fetch them again. */
    public static function load(Fieldset $form, Snapshot $snapshot): void
    {
        foreach (self::within($form) as $element) {
            if (($element instanceof Select || $element instanceof MultiCheckbox) && self::loadsOnlyOnce($element)) {
                $snapshot->keep($element);
            }
        }
    }

    /**
     * Other methods that give rules can't be asked ahead, since their answer depends on when they are asked.
     *
     * @throws LeftToServer If finishing the form's input filter would use up such a source.
     */
    public static function refuseToUseUp(Form $form): void
    {
        foreach (Property::read($form, 'hasAddedInputFilterDefaults') ? [] : self::within($form) as $element) {
            foreach (get_mangled_object_vars($element) as $mangledName => $value) {
                $isOneShot = is_object($value) && array_filter(self::READ_ONCE, fn($type) => $value instanceof $type);
                $property = preg_replace('/^.*\0/s', '', (string) $mangledName);
                $isUsedUp = $isOneShot && self::reads($element, self::RULE_SOURCES, $property)
                    && ! self::reads($element, ['getValueOptions'], $property);
                if ($isUsedUp) {
                    throw new LeftToServer(
                        "Its rules come from \${$property}, which can be read only once. Export it after prepare().",
                    );
                }
            }
        }
    }

    /** @return list<ElementInterface> The element and all that is in it, the targets of collections too. */
    private static function within(ElementInterface $element, int $depth = 0): array
    {
        $found = [$element];
        if ($element instanceof Fieldset && $depth < SampleRows::MAX_DEPTH) {
            $target = $element instanceof Collection ? $element->getTargetElement() : null;
            foreach (array_filter([$target, ...array_values($element->getIterator()->toArray())]) as $child) {
                array_push($found, ...self::within($child, $depth + 1));
            }
        }
        return $found;
    }

    /** @param list<string> $methods */
    private static function reads(ElementInterface $element, array $methods, string $property): bool
    {
        $base = ElementWriter::builtInClass($element) ?? Element::class;
        $source = new MethodSource($element, $base);
        foreach (Lineage::overrides($element, $base, $methods) as $method) {
            $code = $source->withCallees($source->body($method), $method);
            if (str_contains($code, "\$this->{$property}") || str_contains($code, MethodSource::UNREADABLE)) {
                return true;
            }
        }
        return false;
    }

    private static function loadsOnlyOnce(Select|MultiCheckbox $element): bool
    {
        $choices = null;
        try {
            $unasked = clone $element;
            $state = get_mangled_object_vars($element);
            $choices = $element->getValueOptions();
            $hasLoaded = get_mangled_object_vars($element) !== $state;
            return $hasLoaded && count($unasked->getValueOptions()) < count($choices);
        } catch (Throwable) {
            // A generator throws the second time. An element that throws at once will again, when asked for its rules.
            return $choices !== null;
        }
    }
}
