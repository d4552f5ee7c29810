<?php

declare(strict_types=1);

namespace Xnode\Core;

use Closure;
use InvalidArgumentException;
use ReflectionClass;
use ReflectionMethod;
use Xnode\Core\Reflection\Lineage;
use Xnode\Core\Reflection\MethodSource;

/**
 * What the application has said about its own classes and fields.
 *
 * @internal
 */
final class Policy
{
    public const PRIVATE_REASON = 'It is listed in "private".';

    /**
     * @param array<string> $trusted
     * @param array<string, mixed> $described
     * @param array<string|object> $private
     * @param bool $advice Whether a rule in doubt is exported as advice. If not, it is left to the server.
     */
    public function __construct(
        private readonly array $trusted,
        private readonly array $described,
        private readonly array $private,
        public readonly bool $advice = true,
    ) {
        foreach (['trusted' => $trusted, 'described' => array_keys($described)] as $option => $classes) {
            foreach ($classes as $class) {
                if (! is_string($class) || ! class_exists($class)) {
                    $given = is_scalar($class) ? "\"{$class}\"" : get_debug_type($class);
                    throw new InvalidArgumentException(
                        "FormExporter: \"{$option}\" names {$given}, which is no class. Use the form Name::class.",
                    );
                }
            }
        }
        foreach ($private as $item) {
            if (! is_string($item) && ! is_object($item)) {
                throw new InvalidArgumentException(
                    'FormExporter: "private" is a list of field names, class names and rule objects.',
                );
            }
        }
    }

    /** Whether the control is listed, or is in a fieldset or a row that is. */
    public function isPrivateField(string $name): bool
    {
        $inAnyRow = preg_replace('/\[\d+]/', '[*]', $name);
        foreach (preg_replace('/\[]$/D', '', array_filter($this->private, is_string(...))) as $item) {
            if (str_starts_with("{$name}[", "{$item}[") || str_starts_with("{$inAnyRow}[", "{$item}[")) {
                return $name !== '';
            }
        }
        return false;
    }

    /** The policy for a form whose controls are named `order[coupon]`. A private field may be listed either way. */
    public function inside(string $prefix): self
    {
        $names = array_filter($this->private, is_string(...));
        $short = preg_filter('/^' . preg_quote($prefix, '/') . '\[([^]]+)]/', '$1', $names);
        $long = array_map(static fn(string $name): string => $prefix . preg_replace('/^[^[]*/', '[$0]', $name), $names);
        return new self($this->trusted, $this->described, [...$this->private, ...$short, ...$long], $this->advice);
    }

    /**
     * A message may quote its rule's bounds, and a view needn't show it.
     *
     * @param array<string, list<string>> $errors The server's messages, by the name of their control.
     * @return array<string, list<string>> The same, with no text for a private field.
     */
    public function publicErrors(array $errors): array
    {
        foreach ($errors as $name => $texts) {
            $errors[$name] = $this->isPrivateField((string) $name) ? [] : $texts;
        }
        return $errors;
    }

    /** A mistyped class keeps nothing private. The remark reaches the page, so it doesn't give the name. */
    public function remarkOnSlips(Report $report): void
    {
        foreach (array_values($this->private) as $index => $item) {
            if (is_string($item) && str_contains($item, '\\') && ! class_exists($item) && ! interface_exists($item)) {
                $report->remark('', 'Private', 'Item ' . ($index + 1) . ' of "private" is no class. Check its name.');
            }
        }
    }

    public function isTrusted(object $object): bool
    {
        return in_array($object::class, $this->trusted, true);
    }

    public function isPrivateRule(object $rule): bool
    {
        foreach ($this->private as $item) {
            if ($item === $rule || (is_string($item) && $rule instanceof $item)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The rules that stand for one of the application's, or null if it gave none.
     * A subclass may do something else, so only the very class counts.
     *
     * @return list<mixed>|null
     * @throws LeftToServer
     */
    public function describe(object $rule): ?array
    {
        $description = $this->described[$rule::class] ?? self::ownDescription($rule);
        if ($description instanceof Closure) {
            $description = $description($rule);
        }
        if ($description === null) {
            return null;
        }
        return is_array($description) && array_is_list($description) ? $description : [$description];
    }

    /** A subclass inherits a description for as long as it leaves the rule's work as it is. */
    private static function ownDescription(object $rule): mixed
    {
        if (! $rule instanceof SelfDescribing) {
            return null;
        }
        $describer = (new ReflectionMethod($rule, 'describeForPage'))->class;
        foreach ((new ReflectionClass($rule))->getMethods() as $method) {
            $isWorking = in_array($method->name, ['isValid', 'filter'], true) || $method->isProtected();
            if ($isWorking && is_subclass_of($method->class, $describer) && method_exists($describer, $method->name)) {
                throw new LeftToServer("It overrides {$method->name}(), so its parent's description may not fit.");
            }
        }
        return $rule->describeForPage();
    }

    /**
     * Every doubt about a rule passes through here, on its way to Report::advise().
     *
     * @throws LeftToServer If there is a doubt, and the application wants no advice.
     */
    public function doubt(?string $reason): ?string
    {
        return $reason === null || $this->advice ? $reason : throw new LeftToServer($reason);
    }

    /**
     * The doubt that an object raises by having its own version of one of the methods, unless it is trusted.
     *
     * @param class-string $base
     * @param list<string> $methods
     * @throws LeftToServer As doubt().
     */
    public function doubtOverrides(object $object, string $base, array $methods): ?string
    {
        return $this->doubt($this->overrideReason($object, $base, $methods));
    }

    /**
     * For what can't be advice, such as a filter.
     *
     * @param class-string $base
     * @param list<string> $methods
     * @throws LeftToServer If the object has its own version of one of the methods, and isn't trusted.
     */
    public function refuseOverrides(object $object, string $base, array $methods): void
    {
        $reason = $this->overrideReason($object, $base, $methods);
        if ($reason !== null) {
            throw new LeftToServer($reason);
        }
    }

    /**
     * Rules that the server never runs would be bad advice.
     *
     * @param class-string $base
     * @throws LeftToServer If the object's own isValid() doesn't call its parent's.
     */
    public function refuseReplacement(object $object, string $base): void
    {
        foreach ($this->untrustedOverrides($object, $base, ['isValid']) as $method) {
            if (! str_contains(MethodSource::lines($method) ?? 'parent::', 'parent::')) {
                throw new LeftToServer(
                    "Its isValid() takes the place of its parent's. If the two agree, list the class in \"trusted\".",
                );
            }
        }
    }

    /**
     * Trusting a class covers what it declares and inherits, and not what a subclass overrides again.
     *
     * @param class-string $base
     * @param list<string> $methods
     * @return list<ReflectionMethod>
     */
    public function untrustedOverrides(object $object, string $base, array $methods): array
    {
        $overrides = Lineage::overrides($object, $base, $methods);
        foreach ($this->trusted as $class) {
            if ($object instanceof $class) {
                $overrides = array_filter(
                    $overrides,
                    static fn(ReflectionMethod $method): bool => ! is_a($class, $method->class, true),
                );
            }
        }
        return array_values($overrides);
    }

    /** @param list<string> $methods */
    private function overrideReason(object $object, string $base, array $methods): ?string
    {
        $method = $this->untrustedOverrides($object, $base, $methods)[0] ?? null;
        return $method === null
            ? null
            : "It overrides {$method->name}(), which may relax any rule. If it doesn't, list the class in \"trusted\".";
    }
}
