<?php

declare(strict_types=1);

namespace Xnode\Zend\Export;

use Xnode\Core\LeftToServer;
use Xnode\Core\Plain;
use Xnode\Core\Policy;
use Zend_File_Transfer_Adapter_Http;
use Zend_Form_Element_File;
use Zend_Validate_File_Count;
use Zend_Validate_File_Upload;
use Zend_Validate_NotEmpty;

/**
 * Writes the rules of a File element, which its transfer adapter keeps. Its filters run later, and refuse nothing.
 *
 * @internal
 */
final class FileInputWriter
{
    public function __construct(private readonly Policy $policy, private readonly ValidatorWriter $writer) {}

    /**
     * @return array<string, mixed>
     * @throws LeftToServer
     */
    public function write(Control $control): array
    {
        $element = $control->element;
        $adapter = $element->getTransferAdapter();
        $this->refuseOwnAdapter($adapter, $control);
        // The element's getter knows only the rules of the files in this request.
        $validators = $adapter->getValidators();
        $upload = $validators[Zend_Validate_File_Upload::class]
            ?? throw new LeftToServer('It has lost its Upload validator, so its other rules see missing files too.');
        $options = self::words($control->translation->options($upload, false), [$upload::NO_FILE]);
        $options += ['key' => (string) $element->getName()] + ($element->isRequired() ? ['needsFile' => true] : []);

        $count = $validators[Zend_Validate_File_Count::class] ?? null;
        $isCounted = $count !== null && ! $this->policy->isPrivateRule($count);
        if ($isCounted) {
            // The adapter counts the files before anything else, and before it hands its translator on.
            $limits = Plain::withoutNulls(['min' => $count->getMin(), 'max' => $count->getMax()]);
            $options['count'] = $limits + $control->translation->options($count, true);
        }
        // NotEmpty gets the path of a file that came, so it always passes.
        $done = [$upload, $validators[Zend_Validate_NotEmpty::class] ?? null, $isCounted ? $count : null];
        $entries = [];
        foreach ($validators as $validator) {
            if (! in_array($validator, $done, true)) {
                array_push($entries, ...$this->writer->write($validator, false, $control));
            }
        }
        return [
            'type' => 'Zf1FileInput',
            'required' => (bool) $element->isRequired(),
            'options' => Plain::data($options),
            'validators' => $entries,
        ];
    }

    private function refuseOwnAdapter(object $adapter, Control $control): void
    {
        if (! $adapter instanceof Zend_File_Transfer_Adapter_Http) {
            throw new LeftToServer('It has a transfer adapter of its own.');
        }
        $this->policy->refuseOverrides($adapter, Zend_File_Transfer_Adapter_Http::class, ['isValid', '_prepareFiles']);
        foreach ($control->group->controls() as $other) {
            $isFile = $other !== $control && $other->element instanceof Zend_Form_Element_File;
            if ($isFile && $other->element->getTransferAdapter() === $adapter) {
                throw new LeftToServer("It shares its transfer adapter, which doesn't say whose each rule is.");
            }
        }
    }

    /** @param list<string> $codes */
    private static function words(array $options, array $codes): array
    {
        return ['messages' => array_intersect_key($options['messages'], array_flip($codes))] + $options;
    }
}
