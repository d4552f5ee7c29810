<?php

declare(strict_types=1);

namespace Xnode\Core\Page;

/**
 * Names the chunks of forms.js that an export needs, so that forms.js holds no table of names and a page can preload
 * them. A name that only looks like a rule's costs a chunk too many. lib/forms/load/needed-chunks.ts is its twin.
 *
 * @internal
 */
final class Needs
{
    /** The twin of plainRegExp in lib/php/pcre/plain-pattern.ts. It may take fewer patterns than that, but never more. */
    private const PLAIN_BODY = <<<'PCRE'
        {
            (?(DEFINE) (?<escaped> \\ [dwnrt!-/:-@\[-^`\{-~] ) )
            \A (?:
                (?: (?&escaped)
                  | \[ (?! [:.=] | \^\] )
                    (?: (?! \\[dw]-[^\]] | -\\[dw] ) (?: (?&escaped) | [\t\n\r\x20-'*-Z^-~] ) )++ \]
                  | [\w\x20!"\#%&',/:;<=>@`~)-]
                ) (?: [*+?] | \{ \d{1,3} (?: , \d{0,3} )? \} )?+
              | [$^|] | \( (?: \?: )?+
            )++ \z
        }x
        PCRE;

    /** @var array<string, true> */
    private array $needed = [];

    /** @param array<string, array<string, string>> $chunks For each of the reader's tables, the chunk of each key. */
    private function __construct(private readonly array $chunks) {}

    /**
     * @param array<string, mixed> $spec An export, with its `page` and `server_check`.
     * @return list<string>
     */
    public static function of(array $spec): array
    {
        $needs = new self(require __DIR__ . '/chunks.generated.php');
        $needs->visit(array_diff_key($spec, ['page' => true, 'server_check' => true]), '', null, false);
        $page = $spec['page'] ?? [];
        // The binder asks for its parts itself. Named here too, they are fetched along with the rules.
        return array_keys($needs->needed + array_filter([
            'adoptErrors' => ! empty($page['invalid']) && ($page['adoptErrors'] ?? true),
            'classNames' => ! empty($page['classes']),
            'errorSummary' => ($page['summary'] ?? false) !== false,
            'askServer' => isset($spec['server_check']),
            'explainRules' => ! empty($page['debug']),
            'steps' => ! empty($page['steps']),
        ]));
    }

    /** Whether forms.js can run a pattern without its translator of PCRE. */
    public static function isPlainPattern(mixed $pattern): bool
    {
        $delimited = '~\A(?|/((?:[^\\\\/]|\\\\.)+)/|#((?:[^\\\\#]|\\\\.)+)#|\((.+)\))i?\z~s';
        return is_string($pattern)
            && preg_match($delimited, $pattern, $found) === 1
            && preg_match('/[^\x00-\x7F]/', $pattern) === 0
            && preg_match(self::PLAIN_BODY, $found[1]) === 1;
    }

    /**
     * @param string|null $chain The nearest list of rules around the value: `filters` or `validators`.
     * @param bool $isInInflector Whether it is among an Inflector's options, where bare text names a filter.
     */
    private function visit(mixed $value, string $key, ?string $chain, bool $isInInflector): void
    {
        // A message that is still to be filled in or cut.
        if (preg_match('/message_?length/i', $key) || (is_string($value) && preg_match('/%\w+%/', $value))) {
            $this->needed['messages'] = true;
        }
        if (self::isRare($key, $value)) {
            $this->needed['rare'] = true;
        }
        if (is_string($value) && $isInInflector) {
            $this->add('filters', $value);
        }
        if (! is_array($value) && ! is_object($value)) {
            return;
        }
        $part = (array) $value;
        $rule = $chain !== null && is_string($part['name'] ?? null) ? self::key($part['name']) : null;
        if (($part['server_only'] ?? null) === true) {
            if (($part['advice'] ?? null) === true) {
                $this->needed['advice'] = true;
            } elseif ($rule !== null) {
                return;
            }
        }
        $options = (array) ($part['options'] ?? []);
        if ($rule !== null && ! ($rule === 'regex' && self::isPlainPattern($options['pattern'] ?? null))) {
            $this->add($chain, $part['name']);
        }
        if (is_string($part['type'] ?? null) && $key !== 'attributes' && $key !== 'options') {
            $this->add($key === 'spec' || $key === 'target_element' ? 'elements' : 'inputs', $part['type']);
        }
        foreach ($part as $innerKey => $inner) {
            $innerChain = $innerKey === 'filters' || $innerKey === 'validators' ? $innerKey : $chain;
            $this->visit($inner, (string) $innerKey, $innerChain, $isInInflector || $rule === 'inflector');
        }
    }

    /** Whether this calls for one of the steps in lib/forms/spec/rare-steps.ts. */
    private static function isRare(string $key, mixed $value): bool
    {
        $holdsAnother = static fn(mixed $rule): bool => is_array($rule) && isset($rule['options']['validator']);
        return match ($key) {
            'wrap_elements', 'break_on_failure' => (bool) $value,
            'name', 'template_placeholder' => is_string($value) && str_contains($value, '['),
            'validators' => is_array($value) && count(array_filter($value, $holdsAnother)) > 1,
            default => str_contains($key, '['),
        };
    }

    private function add(string $table, string $name): void
    {
        $chunk = $this->chunks[$table][self::key($name)] ?? null;
        if ($chunk !== null) {
            $this->needed[$chunk] = true;
        }
    }

    /** As ruleKey in lib/rules/rule-name.ts. */
    private static function key(string $name): string
    {
        $vendor = '/^(laminas|zend)(i18n)?(validat(e|or)|(input)?filter|form(element)?)(?=.)/';
        return preg_replace($vendor, '', str_replace(['\\', '_', '-'], '', strtolower($name)));
    }
}
