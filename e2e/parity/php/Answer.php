<?php

declare(strict_types=1);

namespace Xnode\Parity;

use Laminas\Form\Form;
use Laminas\InputFilter\CollectionInputFilter;
use Laminas\InputFilter\InputFilterInterface;

/** What Laminas says to some data, in the shape of the recorded vectors. */
final class Answer
{
    /** Gives `values`, or else `errors` and `messages` by control name. */
    public static function of(Form|InputFilterInterface $form, array $input): array
    {
        $form->setData($input);
        $isValid = $form->isValid();
        $filter = $form instanceof Form ? $form->getInputFilter() : $form;
        if ($isValid) {
            // An OptionalInputFilter that got no data gives null.
            return ['values' => $filter->getValues() ?? []];
        }
        $answer = ['errors' => [], 'messages' => []];
        foreach (self::leaves($filter, $filter->getMessages(), '') as [$name, $code, $message]) {
            $answer['errors'][$name][] = (string) $code;
            $answer['messages'][$name][] = $message;
        }
        return $answer;
    }

    /** Below an input, nesting is a validator's own, as with Explode, and names no control. */
    private static function leaves(?object $filter, array $messages, string $name): iterable
    {
        foreach ($messages as $key => $inner) {
            if (! is_array($inner)) {
                yield [$name, $key, $inner];
            } elseif (! $filter instanceof InputFilterInterface) {
                yield from self::leaves(null, $inner, $name);
            } else {
                $child = $filter instanceof CollectionInputFilter ? $filter->getInputFilter() : $filter->get($key);
                yield from self::leaves($child, $inner, $name === '' ? (string) $key : "{$name}[{$key}]");
            }
        }
    }
}
