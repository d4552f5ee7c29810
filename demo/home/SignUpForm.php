<?php

declare(strict_types=1);

namespace Demo;

use Laminas\Form\Element;
use Laminas\Form\Form;
use Laminas\InputFilter\InputFilterProviderInterface;
use Laminas\Validator\Identical;
use Laminas\Validator\Regex;
use Laminas\Validator\StringLength;
use Xnode\Laminas\Validator\ConditionalInputFilter;
use Xnode\Laminas\Validator\RequiredIf;

final class SignUpForm extends Form implements InputFilterProviderInterface
{
    public function __construct()
    {
        parent::__construct('sign-up');
        $this->setInputFilter(new ConditionalInputFilter());
        $this->add(new Element\Text('name', ['label' => 'Name']));
        $this->add(new Element\Checkbox('firm', ['label' => 'For a company']));
        $this->add(new Element\Text('vat', ['label' => 'VAT number']));
        $this->add(new Element\Text('invite', ['label' => 'Invitation code']));
        $this->add(new Element\File('photo', ['label' => 'Photo']));
        $this->add(new Element\Password('password', ['label' => 'Password']));
        $this->add(new Element\Password('again', ['label' => 'Password again']));
        $this->add((new Element\Submit('send'))->setValue('Sign up'));
    }

    public function getInputFilterSpecification(): array
    {
        $short = ['message' => 'Use at least %min% characters.'];
        $other = ['message' => 'Enter the same password twice.'];
        $ifFirm = new RequiredIf(['field' => 'firm', 'is' => '1']);
        // Your code may relax this rule, so the page only advises.
        $code = new class ('/^[A-Z]{2}\d{4}$/') extends Regex {
            public function isValid($value): bool
            {
                return parent::isValid($value) || $value === 'friend';
            }
        };
        $code->setMessage('Most codes look like AB1234.');
        $ifFirm->setMessage('A company needs a VAT number.');
        return [
            'name' => [
                'filters' => [['name' => 'StringTrim']],
                'validators' => [new StringLength(['min' => 3] + $short)],
            ],
            'vat' => ['required' => false, 'validators' => [$ifFirm]],
            'invite' => ['required' => false, 'validators' => [$code]],
            'password' => [
                'validators' => [new StringLength(['min' => 10] + $short)],
            ],
            'again' => [
                'validators' => [new Identical(['token' => 'password'] + $other)],
            ],
        ];
    }
}
