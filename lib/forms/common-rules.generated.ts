// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { digitsRule as digitsRule2, stripNewlinesRule } from '../filters/text/characters.js';
import { stringToLowerRule, stringToUpperRule } from '../filters/text/letter-case.js';
import { stringTrimRule } from '../filters/text/string-trim.js';
import { booleanRule, toFloatRule, toIntRule, toNullRule } from '../filters/values/conversions.js';
import { betweenRule } from '../validators/comparison/between.js';
import { greaterThanRule } from '../validators/comparison/greater-than.js';
import { identicalRule } from '../validators/comparison/identical.js';
import { inArrayRule } from '../validators/comparison/in-array.js';
import { lessThanRule } from '../validators/comparison/less-than.js';
import { numberComparisonRule } from '../validators/comparison/number-comparison.js';
import { stepRule } from '../validators/comparison/step.js';
import { commonDateStepRule } from '../validators/dates/date-step.js';
import { commonDateRule } from '../validators/dates/date.js';
import { uploadFileRule } from '../validators/file/upload-file.js';
import { uriRule } from '../validators/internet/uri.js';
import { explodeRule } from '../validators/structure/explode.js';
import { digitsRule } from '../validators/text/digits.js';
import { notEmptyRule } from '../validators/text/not-empty.js';
import { regexRule } from '../validators/text/regex.js';
import { stringLengthRule } from '../validators/text/string-length.js';
import { checkbox, multiCheckbox, radio, select } from './elements/choices.js';
import { date, dateTime, dateTimeLocal, month, time, week } from './elements/dates.js';
import { number, range } from './elements/numbers.js';
import { button, captcha, csrf, hidden, image, password, reset, search, submit, text, textarea } from './elements/plain-inputs.js';
import { arrayInput, collection, collectionInput, file, fileInput } from './elements/rows-and-files.js';
import { color, email, tel, url } from './elements/text-formats.js';
import type { RuleSet } from './spec/tables.js';

/** What every user of `createForm` gets. */
export const commonRules: RuleSet = {
  validators: {
    NotEmpty: notEmptyRule,
    StringLength: stringLengthRule,
    Regex: regexRule,
    Digits: digitsRule,
    Identical: identicalRule,
    GreaterThan: greaterThanRule,
    LessThan: lessThanRule,
    Step: stepRule,
    InArray: inArrayRule,
    Between: betweenRule,
    NumberComparison: numberComparisonRule,
    Date: commonDateRule,
    DateStep: commonDateStepRule,
    Uri: uriRule,
    Explode: explodeRule,
    UploadFile: uploadFileRule,
    FileUploadFile: uploadFileRule,
  },
  filters: {
    StringTrim: stringTrimRule,
    Digits: digitsRule2,
    StripNewlines: stripNewlinesRule,
    StringToLower: stringToLowerRule,
    StringToUpper: stringToUpperRule,
    Boolean: booleanRule,
    ToFloat: toFloatRule,
    ToInt: toIntRule,
    Int: toIntRule,
    ToNull: toNullRule,
    Null: toNullRule,
  },
  elementTypes: {
    Text: text,
    Element: text,
    Textarea: textarea,
    Password: password,
    Hidden: hidden,
    Search: search,
    Submit: submit,
    Reset: reset,
    Button: button,
    Image: image,
    Email: email,
    Tel: tel,
    Url: url,
    Color: color,
    Csrf: csrf,
    Hash: csrf,
    Captcha: captcha,
    Number: number,
    Range: range,
    Checkbox: checkbox,
    MultiCheckbox: multiCheckbox,
    Radio: radio,
    Select: select,
    Date: date,
    DateTime: dateTime,
    DateTimeLocal: dateTimeLocal,
    Time: time,
    Week: week,
    Month: month,
    Collection: collection,
    File: file,
  },
  inputTypes: {
    ArrayInput: arrayInput,
    Collection: collectionInput,
    CollectionInputFilter: collectionInput,
    FileInput: fileInput,
  },
};
