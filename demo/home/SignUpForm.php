<?php

declare(strict_types=1);

namespace Demo;

use Laminas\Form\Element;
use Laminas\Form\Form;
use Laminas\InputFilter\InputFilterProviderInterface;
use Laminas\Validator\Identical;
use Laminas\Validator\StringLength;

final class SignUpForm extends Form implements InputFilterProviderInterface
{
    public function __construct()
    {
        parent::__construct('sign-up');
        $this->add(new Element\Text('name', ['label' => 'Name']));
        $this->add(new Element\Password('password', ['label' => 'Password']));
        $this->add(new Element\Password('again', ['label' => 'Password again']));
        $this->add(new Element\Submit('send', ['label' => 'Sign up']));
    }

    public function getInputFilterSpecification(): array
    {
        $short = ['message' => 'Use at least %min% characters.'];
        $other = ['message' => 'Enter the same password twice.'];
        return [
            'name' => [
                'filters' => [['name' => 'StringTrim']],
                'validators' => [new StringLength(['min' => 3] + $short)],
            ],
            'password' => [
                'validators' => [new StringLength(['min' => 10] + $short)],
            ],
            'again' => [
                'validators' => [new Identical(['token' => 'password'] + $other)],
            ],
        ];
    }
}
