<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Xnode\Core\LeftToServer;
use Xnode\Core\Reflection\Property;
use Zend_Form;
use Zend_Form_Element;
use Zend_Form_Element_File;
use Zend_Translate_Adapter;

/**
 * The controls whose names start alike, such as `post[sender]`. Sub forms and `belongsTo` both make such groups, and a
 * sub form that is no array makes none. So a spec follows the names that render() gives, and not the tree of forms.
 *
 * @internal
 */
final class Group
{
    private const MAX_DEPTH = 32;

    /** @var array<string|int, Group|Control> In the order in which they are shown. */
    public array $members = [];

    /** @var array<string|int, true> The keys that more than one element has. */
    public array $shared = [];

    /** The sub form that this group stands for, if any. */
    public ?Zend_Form $form = null;

    /** @param string $name It is empty for the whole form. */
    private function __construct(public readonly string $name, public readonly ?Group $parent) {}

    /** @throws LeftToServer */
    public static function of(Zend_Form $form): self
    {
        $root = new self('', null);
        $root->add([$form], self::keys($form->getElementsBelongTo()), null);
        return $root;
    }

    public function nameOf(string|int $key): string
    {
        return $this->name === '' ? (string) $key : "{$this->name}[{$key}]";
    }

    /** @return iterable<Control> Those of the groups inside too. */
    public function controls(): iterable
    {
        foreach ($this->members as $member) {
            yield from $member instanceof self ? $member->controls() : [$member];
        }
    }

    /**
     * @param non-empty-list<Zend_Form> $forms From the outermost to the one whose elements are added.
     * @param list<string> $path Where that form's data is.
     */
    private function add(array $forms, array $path, ?Zend_Translate_Adapter $inherited): void
    {
        if (count($forms) > self::MAX_DEPTH) {
            throw new LeftToServer('It is nested too deeply, or holds itself.');
        }
        $form = end($forms);
        $translator = $form->translatorIsDisabled() ? null : Translation::own($form) ?? $inherited;
        foreach (self::inOrder($form) as [$key, $item]) {
            if ($item instanceof Zend_Form) {
                $inner = self::pathOf($item, $path);
                if ($inner !== $path) {
                    $this->at($inner)->form ??= $item;
                }
                $this->add([...$forms, $item], $inner, $translator);
                continue;
            }
            $isFile = $item instanceof Zend_Form_Element_File;
            // Most questions make a File element set up its adapter. Its control has its bare name, wherever it stands.
            $item = $isFile ? clone $item : $item;
            $group = $isFile ? $this : $this->at($path ?: self::keys($item->getBelongsTo()));
            $name = (string) $item->getName();
            if (isset($group->members[$name])) {
                $group->shared[$name] = true;
            }
            $translation = new Translation($item, $translator);
            $group->members[$name] ??= new Control($item, $key, $group, $this->at($path), $forms, $translation);
        }
    }

    /** @param list<string> $path */
    private function at(array $path): self
    {
        $group = $this;
        foreach ($path as $key) {
            if (($group->members[$key] ?? null) instanceof Control) {
                $group->shared[$key] = true;
                unset($group->members[$key]);
            }
            $group = $group->members[$key] ??= new self($group->nameOf($key), $group);
        }
        return $group;
    }

    /**
     * Iterating over a form would move its pointer, and a view may be in the middle of such a loop.
     *
     * @return list<array{string, Zend_Form_Element|Zend_Form}> Each with the key under which the server looks for it.
     */
    private static function inOrder(Zend_Form $form): array
    {
        $places = array_flip(array_map(spl_object_id(...), $form->getElementsAndSubFormsOrdered()));
        $items = [];
        foreach ([$form->getElements(), $form->getSubForms()] as $list) {
            foreach ($list as $key => $item) {
                $items[] = [(string) $key, $item];
            }
        }
        $placeOf = static fn(array $item): int => $places[spl_object_id($item[1])] ?? PHP_INT_MAX;
        usort($items, static fn(array $first, array $second): int => $placeOf($first) <=> $placeOf($second));
        return $items;
    }

    /**
     * Rendering gives a sub form a view, and puts the outer form's path before its own.
     *
     * @param list<string> $outer
     * @return list<string>
     */
    private static function pathOf(Zend_Form $form, array $outer): array
    {
        $own = self::keys($form->getElementsBelongTo());
        $isAbsolute = Property::read($form, '_view') !== null
            && Property::read($form, '_elementsBelongTo') !== null
            && array_slice($own, 0, count($outer)) === $outer;
        return $isAbsolute ? $own : [...$outer, ...$own];
    }

    /** @return list<string> */
    private static function keys(?string $name): array
    {
        return preg_split('/[][]+/', (string) $name, flags: PREG_SPLIT_NO_EMPTY);
    }
}
