// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { innerArraysAsTextRule } from '../filters/text/characters.js';
import type { RuleDefinition } from '../rules/definition.js';
import { compareWithFieldRule, compareWithTodayRule } from '../validators/conditions/compare.js';
import { requiredIfRule, whenRule } from '../validators/conditions/when.js';
import { checkbox, multiCheckbox, radio, select, unselectedRule } from './elements/choices.js';
import { dateSelect, dateTimeSelect, monthSelect } from './elements/date-selects.js';
import { date, dateTime, dateTimeLocal, month, time, week } from './elements/dates.js';
import { number, range } from './elements/numbers.js';
import { button, hidden, image, password, reset, search, submit, text, textarea } from './elements/plain-inputs.js';
import { arrayInput, collection, collectionInput, file, fileInput } from './elements/rows-and-files.js';
import { captcha, color, csrf, email, tel, url } from './elements/text-formats.js';

export const formValidators: Readonly<Record<string, RuleDefinition>> = {
  When: whenRule,
  'Xnode\\Laminas\\Validator\\When': whenRule,
  RequiredIf: requiredIfRule,
  'Xnode\\Laminas\\Validator\\RequiredIf': requiredIfRule,
  CompareWithField: compareWithFieldRule,
  'Xnode\\Laminas\\Validator\\CompareWithField': compareWithFieldRule,
  CompareWithToday: compareWithTodayRule,
  'Xnode\\Laminas\\Validator\\CompareWithToday': compareWithTodayRule,
};

export const formFilters: Readonly<Record<string, RuleDefinition>> = {
  InnerArraysAsText: innerArraysAsTextRule,
  Unselected: unselectedRule,
};

export const allElements = {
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
  DateSelect: dateSelect,
  DateTimeSelect: dateTimeSelect,
  MonthSelect: monthSelect,
  Collection: collection,
  File: file,
};

export const allInputs = {
  ArrayInput: arrayInput,
  Collection: collectionInput,
  CollectionInputFilter: collectionInput,
  FileInput: fileInput,
};
