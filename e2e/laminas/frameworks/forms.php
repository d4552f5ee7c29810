<?php

// What the laminas-mvc and Mezzio applications beside this file share.
// phpcs:disable PSR1.Files.SideEffects

declare(strict_types=1);

use Laminas\Form\Form;
use Laminas\InputFilter\InputFilterProviderInterface;
use Laminas\Validator\Callback;

require getenv('LAMINAS_AUTOLOAD');
require __DIR__ . '/../../../lib/laminas/autoload.php';

const SETTINGS = ['scripts' => '/xnode', 'all' => true, 'check' => [Callback::class], 'private' => ['coupon']];

function signUpForm(): Form
{
    $form = new class ('sign-up') extends Form implements InputFilterProviderInterface {
        public function getInputFilterSpecification(): array
        {
            return [
                'login' => ['validators' => [new Callback(static fn(string $login): bool => $login !== 'ana')]],
                'coupon' => ['validators' => [['name' => 'InArray', 'options' => ['haystack' => ['SECRET']]]]],
            ];
        }
    };
    return $form->add(['name' => 'login'])->add(['name' => 'coupon']);
}
