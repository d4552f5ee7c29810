<?php

declare(strict_types=1);

namespace Demo;

use Laminas\Form\Form;
use Laminas\InputFilter\InputFilterProviderInterface;
use Laminas\Validator\EmailAddress;
use Laminas\Validator\Identical;
use Laminas\Validator\StringLength;

/** An ordinary Laminas form. It knows nothing of the page. */
final class SignUpForm extends Form implements InputFilterProviderInterface
{
    public function __construct(private readonly Members $members)
    {
        parent::__construct('sign-up');
        $this->addField('name', 'text', 'Name', attributes: ['autocomplete' => 'name']);
        $this->addField('email', 'text', 'Email', attributes: ['autocomplete' => 'email']);
        $this->addField('password', 'password', 'Password', attributes: ['autocomplete' => 'new-password']);
        $this->addField('again', 'password', 'Password again', attributes: ['autocomplete' => 'new-password']);
        $this->addField('born', 'dateselect', 'Date of birth', ['min_year' => 1920, 'create_empty_option' => true]);
        $this->addField('plan', 'select', 'Plan', [
            'empty_option' => 'Choose one',
            'value_options' => ['reader' => 'Reader', 'writer' => 'Writer'],
        ]);
        $this->get('born')->setDayAttributes(['aria-label' => 'Day']);
        $this->get('born')->setMonthAttributes(['aria-label' => 'Month']);
        $this->get('born')->setYearAttributes(['aria-label' => 'Year']);
        $this->add(['name' => 'token', 'type' => 'csrf']);
        $this->add(['name' => 'join', 'type' => 'submit', 'attributes' => ['value' => 'Sign up']]);
        $this->add(['name' => 'cancel', 'type' => 'submit', 'attributes' => ['value' => 'Cancel']]);
    }

    /** @return array<string, array<string, mixed>> */
    public function getInputFilterSpecification(): array
    {
        $tooShort = [StringLength::TOO_SHORT => 'Use %min% characters or more. You have %length%.'];
        return [
            'name' => [
                'filters' => [['name' => 'StringTrim']],
                'validators' => [new StringLength(['min' => 2, 'max' => 40])],
            ],
            'email' => [
                'filters' => [['name' => 'StringTrim'], ['name' => 'StringToLower']],
                'validators' => [
                    new EmailAddress(['message' => 'Enter an address such as name@example.com.']),
                    new EmailIsFree($this->members),
                ],
            ],
            'password' => ['validators' => [new StringLength(['min' => 10, 'messages' => $tooShort])]],
            'again' => ['validators' => [new Identical(['token' => 'password', 'message' => 'The two differ.'])]],
        ];
    }

    /**
     * @param array<string, mixed> $options
     * @param array<string, mixed> $attributes
     */
    private function addField(
        string $name,
        string $type,
        string $label,
        array $options = [],
        array $attributes = [],
    ): void {
        $this->add([
            'name' => $name,
            'type' => $type,
            'options' => ['label' => $label] + $options,
            'attributes' => $attributes + ['id' => $name],
        ]);
    }
}
