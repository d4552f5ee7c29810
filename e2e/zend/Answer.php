<?php

declare(strict_types=1);

namespace Xnode\Test\Zend;

use Closure;
use Throwable;
use Zend_Form;
use Zend_Form_Element;
use Zend_Form_Element_File;
use Zend_Form_Element_Hash;
use Zend_View;

/** What ZF1 answers to an input, in the shape of a recorded case. */
final class Answer
{
    /** @var list<string> The name that render() gives each element's control. */
    public readonly array $names;

    private ?string $token = null;

    /** @param Closure(): Zend_Form $build */
    public function __construct(private readonly Closure $build)
    {
        $_FILES = [];
        $form = $build();
        $form->render(new Zend_View());
        $names = [];
        foreach (self::elements($form) as $element) {
            $isFile = $element instanceof Zend_Form_Element_File;
            $name = $isFile ? $element->getName() : $element->getFullyQualifiedName();
            $names[] = preg_replace('/\[]$/', '', $name);
            $this->token = $element instanceof Zend_Form_Element_Hash ? $element->getHash() : $this->token;
        }
        $this->names = $names;
    }

    /** @return list<Zend_Form_Element> */
    public static function elements(Zend_Form $form): array
    {
        $inner = array_map(self::elements(...), array_values($form->getSubForms()));
        return array_merge(array_values($form->getElements()), ...$inner);
    }

    /** @param (Closure(Zend_Form): mixed)|null $before Gets the new form before it validates. */
    public function to(array $input, ?Closure $before = null): array
    {
        $_FILES = [];
        $data = [];
        foreach ($input as $key => $value) {
            if (isset($value['$file'])) {
                $_FILES[$key] = self::upload($value);
            } elseif (isset($value[0]['$file'])) {
                $uploads = array_map(self::upload(...), $value);
                foreach (array_keys($uploads[0]) as $part) {
                    $_FILES[$key][$part] = array_column($uploads, $part);
                }
            } else {
                $data[$key] = $value === '$csrf' ? $this->token : $value;
            }
        }
        try {
            return ['input' => (object) $input] + $this->verdict($data, $before);
        } catch (Throwable $error) {
            return ['input' => (object) $input, 'threw' => $error->getMessage()];
        } finally {
            $_FILES = [];
        }
    }

    private function verdict(array $data, ?Closure $before): array
    {
        $form = ($this->build)();
        $before?->__invoke($form);
        if ($form->isValid($data)) {
            $values = $form->getValues();
            foreach (array_intersect_key(array_filter($values), $_FILES) as $key => $name) {
                $isList = is_array($_FILES[$key]['name']);
                $values[$key] = $isList ? array_fill(0, count((array) $name), '$file') : '$file';
            }
            return ['values' => (object) $values];
        }
        $messages = [];
        foreach (self::elements($form) as $index => $element) {
            $messages += array_filter([$this->names[$index] => $element->getMessages()]);
        }
        $codes = static fn(array $texts): array => array_map(strval(...), array_keys($texts));
        return [
            'errors' => (object) array_map($codes, $messages),
            'messages' => (object) array_map(array_values(...), $messages),
        ];
    }

    private static function upload(array $file): array
    {
        $content = $file['text'] ?? base64_decode($file['base64'] ?? '');
        $path = $file['$file'] === '' ? '' : tempnam(getcwd(), 'upload');
        $size = $path === '' ? 0 : file_put_contents($path, $content);
        $error = $path === '' ? UPLOAD_ERR_NO_FILE : UPLOAD_ERR_OK;
        return ['name' => $file['$file'], 'type' => '', 'tmp_name' => $path, 'error' => $error, 'size' => $size];
    }
}
