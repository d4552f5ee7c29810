import { checkbox, multiCheckbox, radio, select } from './choices.js';
import { date, dateTime, dateTimeLocal, month, time, week } from './dates.js';
import { number, range } from './numbers.js';
import { button, hidden, image, password, reset, search, submit, text, textarea } from './plain-inputs.js';
import { collection, file } from './rows-and-files.js';
import { captcha, color, csrf, email, tel, url } from './text-formats.js';

/** The elements that `createForm` knows by itself, with their aliases. The reader knows fieldsets. */
export const commonElements = {
  button,
  captcha,
  checkbox,
  collection,
  color,
  csrf,
  date,
  dateTime,
  dateTimeLocal,
  email,
  file,
  hidden,
  image,
  month,
  multiCheckbox,
  number,
  password,
  radio,
  range,
  reset,
  search,
  select,
  submit,
  tel,
  text,
  textarea,
  time,
  url,
  week,
  element: text,
  hash: csrf,
};
