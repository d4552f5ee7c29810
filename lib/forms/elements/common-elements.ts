import { button } from './button.js';
import { captcha } from './captcha.js';
import { checkbox } from './checkbox.js';
import { collection } from './collection.js';
import { color } from './color.js';
import { csrf } from './csrf.js';
import { date } from './date.js';
import { dateTime } from './datetime.js';
import { dateTimeLocal } from './datetime-local.js';
import { email } from './email.js';
import { file } from './file.js';
import { hidden } from './hidden.js';
import { image } from './image.js';
import { month } from './month.js';
import { multiCheckbox } from './multi-checkbox.js';
import { number } from './number.js';
import { password } from './password.js';
import { radio } from './radio.js';
import { range } from './range.js';
import { reset } from './reset.js';
import { search } from './search.js';
import { select } from './select.js';
import { submit } from './submit.js';
import { tel } from './tel.js';
import { text } from './text.js';
import { textarea } from './textarea.js';
import { time } from './time.js';
import { url } from './url.js';
import { week } from './week.js';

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
