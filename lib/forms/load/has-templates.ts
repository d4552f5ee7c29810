import { partsOf } from './parts-of.js';

const isTemplate = ([key, value]: [string, unknown]): boolean =>
  /message_?length/i.test(key) || (typeof value === 'string' && /%\w+%/.test(value));

/** Whether a spec may hold a message that is still to be filled in or cut. An exporter finishes all that it can. */
export function hasTemplates(spec: unknown): boolean {
  return [...partsOf(spec).keys()].some((part) => Object.entries(part).some(isTemplate));
}
