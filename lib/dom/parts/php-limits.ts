// Past the limits in php.ini, PHP drops files, fields or the whole request before the application sees any of it.
import type { ShownIssue } from '../binding.js';
import { type Control, controlName, isDisabled, pathOf } from '../core/controls.js';
import { type Button, controlsOf, documentOf, type Hooks, type Page, type Part } from '../core/page.js';
import { readSubmission, valuesOf } from '../core/values.js';

const defaultMessages = {
  upload_max_filesize: '%name% is too large. A file may be at most %max%.',
  post_max_size: 'This is too much to send at once. Files and text together may be at most %max%.',
  max_file_uploads: 'Too many files are chosen. The most that can be sent at once is %max%.',
  max_input_vars: 'This form has too many values. The most that can be sent at once is %max%.',
};

type Limit = keyof typeof defaultMessages;

/** What the view helper tells the page of PHP's settings. */
export interface LimitOptions {
  /** Bytes and counts, by their names in php.ini. `false` turns the checks off. */
  limits?: Partial<Record<Limit, number>> | false;
  /** Texts in place of the English ones. `%max%` is the limit, and `%name%` a file's name. */
  limitMessages?: Partial<Record<Limit, string>>;
}

/** Rounded down, so that a file of the size that a message names does fit. */
function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Math.floor((bytes / 1024 ** power) * 10) / 10} ${['bytes', 'kB', 'MB', 'GB'][power]}`;
}

function toIssue(page: Page, code: Limit, max: number, name = '', fileName = ''): ShownIssue {
  const text = (page.options as LimitOptions).limitMessages?.[code] ?? defaultMessages[code];
  const shown = code.endsWith('size') ? formatBytes(max) : `${max}`;
  const message = text.replace(/%max%|%name%/g, (key) => (key === '%max%' ? shown : fileName));
  return { name, path: pathOf(name), code, message };
}

/** How a submit is sent, and the limits that it meets. Those of this PHP say nothing about another origin. */
function routeOf(page: Page, button?: Button) {
  const { dom, options } = page;
  const { limits = {} } = options as LimitOptions;
  const here = new URL(documentOf(page).URL);
  const action = new URL(button?.hasAttribute('formaction') ? button.formAction : dom.action, here);
  const method = button?.formMethod || dom.method;
  const isOurs = limits && options.validate !== false && action.origin === here.origin && method !== 'dialog';
  const isPost = method === 'post';
  const isMultipart = isPost && (button?.formEnctype || dom.enctype) === 'multipart/form-data';
  return isOurs ? { limits, isPost, isMultipart } : undefined;
}

/** The bytes of a multipart body with Chromium's and Safari's boundary of 38 characters. Firefox's is longer. */
function multipartSize(entries: [string, FormDataEntryValue][]): number {
  const framing = { part: 87, file: 29, end: 44 };
  const pieces = entries.flatMap(([name, value]) =>
    typeof value === 'string' ? [name, value] : [name, value, value.name, value.type || 'application/octet-stream'],
  );
  const files = entries.filter(([, value]) => typeof value !== 'string');
  return new Blob(pieces).size + entries.length * framing.part + files.length * framing.file + framing.end;
}

/** Stops a submit of which PHP would drop some or all. */
const requestLimits = (page: Page): Partial<Hooks> => ({
  formExcess(button, validated) {
    const route = routeOf(page, button);
    // A file that is over a limit by itself has a message that says more.
    const isSaid = validated && [...page.fields.values()].some(({ issues }) => `${issues[0]?.code}` in defaultMessages);
    if (!route || isSaid) return undefined;
    const { limits, isPost, isMultipart } = route;
    const entries = [...readSubmission(page, button).formData];
    const files = isMultipart ? entries.flatMap(([, value]) => (typeof value === 'string' ? [] : value)) : [];
    const texts = entries.map(([name, value]) => [name, typeof value === 'string' ? value : value.name]);
    const amounts: [Limit, number][] = [
      ['post_max_size', isMultipart ? multipartSize(entries) : isPost ? `${new URLSearchParams(texts)}`.length : 0],
      ['max_file_uploads', files.filter(({ name }) => name).length],
      // Of a URL-encoded POST, PHP keeps one value more than its limit.
      ['max_input_vars', entries.length - files.length - (isPost && !isMultipart ? 1 : 0)],
      // By default it reads as many parts of a body as those two limits together, and an empty file input is a part.
      ['max_input_vars', isMultipart ? entries.length - (limits.max_file_uploads ?? Infinity) : 0],
    ];
    const [code] = amounts.find(([limit, amount]) => amount > (limits[limit] ?? Infinity)) ?? [];
    return code && toIssue(page, code, limits[code] as number);
  },
});

/** PHP holds a file to the last `MAX_FILE_SIZE` before it, in any letter case. Zero is no limit. */
function statedMaximum(page: Page, control: Control): number {
  const controls = controlsOf(page);
  const stated = controls
    .slice(0, controls.indexOf(control))
    .findLast((each) => /^max_file_size$/i.test(controlName(each)) && !isDisabled(each));
  const bytes = parseInt(`${stated?.value}`, 10);
  return bytes > 0 ? bytes : Infinity;
}

/** Says as soon as files are chosen that PHP won't take one of them, or so many. */
const fileLimits = (page: Page): Partial<Hooks> => ({
  fieldExcess({ name, inputs }) {
    const chosen = inputs.filter((control) => control.files?.[0]);
    const route = chosen[0] && routeOf(page);
    if (!route?.isMultipart) return undefined;
    const { upload_max_filesize: largest = Infinity, max_file_uploads: most = Infinity } = route.limits;
    for (const control of chosen) {
      const max = Math.min(largest, statedMaximum(page, control));
      const file = (valuesOf(control) as File[]).find(({ size }) => size > max);
      if (file) return toIssue(page, 'upload_max_filesize', max, name, file.name);
    }
    return chosen.flatMap(valuesOf).length > most ? toIssue(page, 'max_file_uploads', most, name) : undefined;
  },
});

/** Holds a form to the limits that the view helper read, and to a hidden `MAX_FILE_SIZE`. */
export const phpLimits: Part = (page) => {
  // Files may have been chosen before this part came.
  for (const field of page.fields.values())
    if (field.inputs[0]?.files?.[0]) Object.assign(field, { snapshot: undefined, eager: true });
  return [requestLimits(page), fileLimits(page)];
};
