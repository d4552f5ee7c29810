import { readExportedRule } from '../../../lib/rules/read-rule.js';
import { readWrittenRule } from '../../../lib/rules/read-written-rule.js';
import { ruleKey } from '../../../lib/rules/rule-name.js';
import { allValidators } from '../../../lib/validators/all-validators.js';
import { askPhp } from '../php-oracle.js';

/**
 * What Laminas says of each value, for each `[name, options, values, template]`: its messages by code, or `null` where
 * it throws. Every message is written from `template`. A value `{ file, base64 }` is an upload.
 */
export const askLaminas = (groups: unknown[][]) =>
  askPhp<(Record<string, string> | null)[]>(
    '$name, $options, $values, $template',
    String.raw`
    static $plugins;
    require_once getenv('LAMINAS_AUTOLOAD');
    Locale::setDefault('en_US');
    $plugins ??= new Laminas\Validator\ValidatorPluginManager(new Laminas\ServiceManager\ServiceManager());
    Laminas\Validator\AbstractValidator::setMessageLength(-1);
    if (preg_match('/^datestep$/i', $name) && isset($options['step'])) $options['step'] = new DateInterval($options['step']);
    // PHP's own table of file types is the one that we follow, and looking for the system's is slow.
    if (preg_match('/MimeType|IsImage|IsCompressed/', $name)) $options['magicFile'] = false;
    return array_map(function ($value) use ($plugins, $name, $options, $template) {
      if (isset($value['base64'])) {
        fwrite($file = tmpfile(), base64_decode($value['base64']));
        $value = ['name' => $value['file'], 'tmp_name' => stream_get_meta_data($file)['uri'], 'type' => '', 'error' => 0];
      }
      try {
        $validator = $plugins->build($name, $options ?: null);
        if ($template) $validator->setMessage($template);
        if ($validator->isValid($value)) return [];
        $messages = $validator->getOption('messages') ?: ['' => ''];
        return isset($messages[0]) ? array_merge(...$messages) : array_map(fn ($text) => mb_scrub($text), $messages);
      } catch (Throwable) {
        return null;
      }
    }, $values);`,
    groups,
  );

/** A value as the page holds it. */
export const inPage = (value) =>
  value?.base64 === undefined ? value : new File([Buffer.from(value.base64, 'base64')], value.file);

/** Our rule as a form reads it, with the options that it warned of. */
export function readRule(name: string, options: object, isExported: boolean) {
  const warned: string[] = [];
  const read = (spec) => {
    const [, entry] = Object.entries(allValidators).find(([key]) => ruleKey(key) === ruleKey(spec.name));
    return (isExported ? readExportedRule : readWrittenRule)('validators', entry.definition, spec.options, reading);
  };
  const reading = { nested: read, warn: (option) => warned.push(option), leaveToServer() {} };
  const make = (recipe) => recipe?.make(recipe.options ?? {}, { make });
  return { rule: make(read({ name, options })), warned };
}
