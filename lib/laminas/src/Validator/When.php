<?php

declare(strict_types=1);

namespace Xnode\Laminas\Validator;

use Laminas\Validator\ValidatorChain;
use Laminas\Validator\ValidatorInterface;
use Laminas\Validator\ValidatorPluginManager;
use Laminas\Validator\ValidatorPluginManagerAwareInterface;

/**
 * Runs its validators only while another field has some value.
 *
 *     ['name' => When::class, 'options' => ['field' => 'country', 'is' => 'DE', 'validators' => [new Digits()]]]
 */
final class When implements ValidatorInterface, ValidatorPluginManagerAwareInterface
{
    /** @internal */
    public readonly Condition $condition;

    /** @var array<ValidatorInterface|array<string, mixed>> */
    private readonly array $links;

    private ?ValidatorPluginManager $plugins = null;
    private ?ValidatorChain $chain = null;

    /** @var array<string, mixed> */
    private array $messages = [];

    /** @param array{field: string, is?: mixed, isNot?: mixed, validators: array<mixed>} $options */
    public function __construct(array $options = [])
    {
        $given = new Options('When', $options, [...Condition::OPTIONS, 'validators']);
        $this->condition = new Condition($given);
        $links = $given->get('validators');
        $isLink = static fn(mixed $link): bool
            => $link instanceof ValidatorInterface || (is_array($link) && is_string($link['name'] ?? null));
        $this->links = is_array($links) && array_filter($links, $isLink) === $links
            ? $links
            : $given->refuse('validators', "a list of validators, each an object or ['name' => …, 'options' => …]");
    }

    public function isValid(mixed $value, mixed $context = null): bool
    {
        $isValid = ! $this->condition->holdsIn($context) || $this->chain()->isValid($value, $context);
        $this->messages = $isValid ? [] : $this->chain()->getMessages();
        return $isValid;
    }

    /** @return array<string, mixed> */
    public function getMessages(): array
    {
        return $this->messages;
    }

    public function setValidatorPluginManager(ValidatorPluginManager $pluginManager): void
    {
        $this->plugins = $pluginManager;
    }

    public function getValidatorPluginManager(): ValidatorPluginManager
    {
        return $this->plugins ?? (new ValidatorChain())->getPluginManager();
    }

    /**
     * It is made late, because the plugin manager comes after the options.
     *
     * @internal
     */
    public function chain(): ValidatorChain
    {
        if ($this->chain !== null) {
            return $this->chain;
        }
        $chain = new ValidatorChain();
        $chain->setPluginManager($this->getValidatorPluginManager());
        foreach ($this->links as $link) {
            if ($link instanceof ValidatorInterface) {
                $chain->attach($link);
            } else {
                $breaks = (bool) ($link['break_chain_on_failure'] ?? false);
                $chain->attachByName($link['name'], $link['options'] ?? [], $breaks, $link['priority'] ?? 1);
            }
        }
        return $this->chain = $chain;
    }
}
