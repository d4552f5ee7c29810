import type { ElementType, InputType } from '../spec/element-type.js';
import type { Loaders } from './loaders.js';

/** The elements, by their keys. The reader knows fieldsets. */
export const elementLoaders: Loaders<ElementType> = {
  button: () => import('../elements/button.js').then((module) => module.button),
  captcha: () => import('../elements/captcha.js').then((module) => module.captcha),
  checkbox: () => import('../elements/checkbox.js').then((module) => module.checkbox),
  collection: () => import('../elements/collection.js').then((module) => module.collection),
  color: () => import('../elements/color.js').then((module) => module.color),
  csrf: () => import('../elements/csrf.js').then((module) => module.csrf),
  date: () => import('../elements/date.js').then((module) => module.date),
  dateselect: () => import('../elements/date-select.js').then((module) => module.dateSelect),
  datetime: () => import('../elements/datetime.js').then((module) => module.dateTime),
  datetimelocal: () => import('../elements/datetime-local.js').then((module) => module.dateTimeLocal),
  datetimeselect: () => import('../elements/date-time-select.js').then((module) => module.dateTimeSelect),
  email: () => import('../elements/email.js').then((module) => module.email),
  file: () => import('../elements/file.js').then((module) => module.file),
  hidden: () => import('../elements/hidden.js').then((module) => module.hidden),
  image: () => import('../elements/image.js').then((module) => module.image),
  month: () => import('../elements/month.js').then((module) => module.month),
  monthselect: () => import('../elements/month-select.js').then((module) => module.monthSelect),
  multicheckbox: () => import('../elements/multi-checkbox.js').then((module) => module.multiCheckbox),
  number: () => import('../elements/number.js').then((module) => module.number),
  password: () => import('../elements/password.js').then((module) => module.password),
  radio: () => import('../elements/radio.js').then((module) => module.radio),
  range: () => import('../elements/range.js').then((module) => module.range),
  reset: () => import('../elements/reset.js').then((module) => module.reset),
  search: () => import('../elements/search.js').then((module) => module.search),
  select: () => import('../elements/select.js').then((module) => module.select),
  submit: () => import('../elements/submit.js').then((module) => module.submit),
  tel: () => import('../elements/tel.js').then((module) => module.tel),
  text: () => import('../elements/text.js').then((module) => module.text),
  textarea: () => import('../elements/textarea.js').then((module) => module.textarea),
  time: () => import('../elements/time.js').then((module) => module.time),
  url: () => import('../elements/url.js').then((module) => module.url),
  week: () => import('../elements/week.js').then((module) => module.week),
};

/** The types of input besides the plain one. */
export const inputLoaders: Loaders<InputType> = {
  arrayinput: () => import('../spec/inputs/array-input.js').then((module) => module.arrayInput),
  collection: () => import('../spec/inputs/collection-input.js').then((module) => module.collectionInput),
  fileinput: () => import('../spec/inputs/file-input.js').then((module) => module.fileInput),
};
