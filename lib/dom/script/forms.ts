// The entry of dist/browser/forms.js, and the one module of the library that acts when it is imported.
import { unshadowed } from '../core/controls.js';
import { type PageForms, watchForms } from './watch-forms.js';

const view = window as { xnodeForms?: PageForms };
const withoutQuery = (url: string): string => url.replace(/[?#].*/, '');
const tag = [...unshadowed(document).scripts].find(({ src }) => withoutQuery(src) === withoutQuery(import.meta.url));

// A page that loads this file under two addresses, such as with and without `?v=2`, runs it twice.
// An element with the same id would be found on the window too.
if (!view.xnodeForms?.bindingOf) view.xnodeForms = watchForms(document, tag);

export const { bindingOf, configure, validateStep } = view.xnodeForms;
