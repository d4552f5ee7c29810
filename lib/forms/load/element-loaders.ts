import type { ElementType, InputType } from '../spec/element-type.js';
import type { Loaders } from './loaders.js';

/** The elements, by their keys. The reader knows fieldsets. */
export const elementLoaders: Loaders<ElementType> = {
  button: () => import('../elements/plain-inputs.js').then((module) => module.button),
  captcha: () => import('../elements/text-formats.js').then((module) => module.captcha),
  checkbox: () => import('../elements/choices.js').then((module) => module.checkbox),
  collection: () => import('../elements/rows-and-files.js').then((module) => module.collection),
  color: () => import('../elements/text-formats.js').then((module) => module.color),
  csrf: () => import('../elements/text-formats.js').then((module) => module.csrf),
  date: () => import('../elements/dates.js').then((module) => module.date),
  dateselect: () => import('../elements/date-selects.js').then((module) => module.dateSelect),
  datetime: () => import('../elements/dates.js').then((module) => module.dateTime),
  datetimelocal: () => import('../elements/dates.js').then((module) => module.dateTimeLocal),
  datetimeselect: () => import('../elements/date-selects.js').then((module) => module.dateTimeSelect),
  email: () => import('../elements/text-formats.js').then((module) => module.email),
  file: () => import('../elements/rows-and-files.js').then((module) => module.file),
  hidden: () => import('../elements/plain-inputs.js').then((module) => module.hidden),
  image: () => import('../elements/plain-inputs.js').then((module) => module.image),
  month: () => import('../elements/dates.js').then((module) => module.month),
  monthselect: () => import('../elements/date-selects.js').then((module) => module.monthSelect),
  multicheckbox: () => import('../elements/choices.js').then((module) => module.multiCheckbox),
  number: () => import('../elements/numbers.js').then((module) => module.number),
  password: () => import('../elements/plain-inputs.js').then((module) => module.password),
  radio: () => import('../elements/choices.js').then((module) => module.radio),
  range: () => import('../elements/numbers.js').then((module) => module.range),
  reset: () => import('../elements/plain-inputs.js').then((module) => module.reset),
  search: () => import('../elements/plain-inputs.js').then((module) => module.search),
  select: () => import('../elements/choices.js').then((module) => module.select),
  submit: () => import('../elements/plain-inputs.js').then((module) => module.submit),
  tel: () => import('../elements/text-formats.js').then((module) => module.tel),
  text: () => import('../elements/plain-inputs.js').then((module) => module.text),
  textarea: () => import('../elements/plain-inputs.js').then((module) => module.textarea),
  time: () => import('../elements/dates.js').then((module) => module.time),
  url: () => import('../elements/text-formats.js').then((module) => module.url),
  week: () => import('../elements/dates.js').then((module) => module.week),
};

/** The types of input besides the plain one. */
export const inputLoaders: Loaders<InputType> = {
  arrayinput: () => import('../elements/rows-and-files.js').then((module) => module.arrayInput),
  collection: () => import('../elements/rows-and-files.js').then((module) => module.collectionInput),
  fileinput: () => import('../elements/rows-and-files.js').then((module) => module.fileInput),
};
