/**
 * The one key for every spelling of a filter's, validator's or element's name: lower case, with no vendor namespace
 * and no separators. `File`, `Word` and `Db` stay as a prefix, as in Laminas's short names; `I18n` goes.
 *
 * - `StringLength`, `\Laminas\Validator\StringLength`, `Zend_Validate_StringLength`, `zendvalidatorstringlength`:
 *    `stringlength`
 * - `Zend\I18n\Validator\IsInt`: `isint`
 * - `fileSize`, `File\Size`, `Zend_Validate_File_Size`: `filesize`
 * - `Laminas\Filter\Word\DashToCamelCase`: `worddashtocamelcase`
 * - `datetime-local`, `Laminas\Form\Element\DateTimeLocal`: `datetimelocal`
 * - `App\Validator\Even`: `appvalidatoreven`
 */
export function ruleKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\\_-]/g, '')
    .replace(/^(laminas|zend)(i18n)?(validat(e|or)|(input)?filter|form(element)?)(?=.)/, '');
}
