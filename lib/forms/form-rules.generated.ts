// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { innerArraysAsTextRule } from '../filters/text/characters.js';
import { zf1BooleanRule, zf1CamelCaseRule, zf1NullRule, zf1OwnFilterRule, zf1ToStringRule } from '../filters/zend/everyday.js';
import { zf1LocalizedToNormalizedRule, zf1NormalizedToLocalizedRule } from '../filters/zend/localized.js';
import type { RuleDefinition } from '../rules/definition.js';
import { compareWithFieldRule, compareWithTodayRule } from '../validators/conditions/compare.js';
import { requiredIfRule, whenRule } from '../validators/conditions/when.js';
import { zf1DateRule } from '../validators/zend/date.js';
import { zf1AlnumRule, zf1AlphaRule, zf1BetweenRule, zf1GreaterThanRule, zf1IdenticalRule, zf1InArrayRule, zf1LessThanRule, zf1NotEmptyRule, zf1StringLengthRule } from '../validators/zend/everyday.js';
import { zf1FileExtensionRule, zf1FileSizeRule, zf1FilesSizeRule } from '../validators/zend/files.js';
import { zf1CcnumRule, zf1CreditCardRule, zf1IbanRule, zf1LdapDnRule } from '../validators/zend/identifiers.js';
import { zf1EmailAddressRule, zf1HostnameRule, zf1IpRule, zf1SitemapLocRule } from '../validators/zend/internet.js';
import { zf1FloatRule, zf1IntRule } from '../validators/zend/numbers.js';
import { zf1PostCodeRule } from '../validators/zend/post-code.js';
import { checkbox, multiCheckbox, radio, select, unselectedRule } from './elements/choices.js';
import { dateSelect, dateTimeSelect, monthSelect } from './elements/date-selects.js';
import { date, dateTime, dateTimeLocal, month, time, week } from './elements/dates.js';
import { number, range } from './elements/numbers.js';
import { button, captcha, csrf, hidden, image, password, reset, search, submit, text, textarea } from './elements/plain-inputs.js';
import { arrayInput, collection, collectionInput, file, fileInput } from './elements/rows-and-files.js';
import { color, email, tel, url } from './elements/text-formats.js';
import { zf1FileInput, zf1Input } from './elements/zend-inputs.js';

export const formValidators: Readonly<Record<string, RuleDefinition>> = {
  When: whenRule,
  'Xnode\\Laminas\\Validator\\When': whenRule,
  RequiredIf: requiredIfRule,
  'Xnode\\Laminas\\Validator\\RequiredIf': requiredIfRule,
  CompareWithField: compareWithFieldRule,
  'Xnode\\Laminas\\Validator\\CompareWithField': compareWithFieldRule,
  CompareWithToday: compareWithTodayRule,
  'Xnode\\Laminas\\Validator\\CompareWithToday': compareWithTodayRule,
  Zf1Date: zf1DateRule,
  Zf1NotEmpty: zf1NotEmptyRule,
  Zf1StringLength: zf1StringLengthRule,
  Zf1Alpha: zf1AlphaRule,
  Zf1Alnum: zf1AlnumRule,
  Zf1Between: zf1BetweenRule,
  Zf1GreaterThan: zf1GreaterThanRule,
  Zf1LessThan: zf1LessThanRule,
  Zf1InArray: zf1InArrayRule,
  Zf1Identical: zf1IdenticalRule,
  Zf1FileSize: zf1FileSizeRule,
  Zf1FilesSize: zf1FilesSizeRule,
  Zf1FileExtension: zf1FileExtensionRule,
  Zf1CreditCard: zf1CreditCardRule,
  Zf1Ccnum: zf1CcnumRule,
  Zf1Iban: zf1IbanRule,
  Zf1LdapDn: zf1LdapDnRule,
  Zf1Ip: zf1IpRule,
  Zf1Hostname: zf1HostnameRule,
  Zf1EmailAddress: zf1EmailAddressRule,
  Zf1SitemapLoc: zf1SitemapLocRule,
  Zf1Int: zf1IntRule,
  Zf1Float: zf1FloatRule,
  Zf1PostCode: zf1PostCodeRule,
};

export const formFilters: Readonly<Record<string, RuleDefinition>> = {
  InnerArraysAsText: innerArraysAsTextRule,
  Unselected: unselectedRule,
  Zf1ToString: zf1ToStringRule,
  Zf1OwnFilter: zf1OwnFilterRule,
  Zf1Null: zf1NullRule,
  Zf1Boolean: zf1BooleanRule,
  Zf1CamelCase: zf1CamelCaseRule,
  Zf1LocalizedToNormalized: zf1LocalizedToNormalizedRule,
  Zf1NormalizedToLocalized: zf1NormalizedToLocalizedRule,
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
  Zf1Input: zf1Input,
  Zf1FileInput: zf1FileInput,
};
