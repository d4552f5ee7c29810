// Learning of what a page's own scripts do without a native event: jQuery's triggers, and the requests that they start.
import { documentOf, isBound, type Page } from '../core/page.js';

/** What is used of a jQuery event. */
export interface JQueryEvent {
  readonly target: EventTarget;
  /** Set on an event that a script made with `trigger`, and that the browser knows nothing of. */
  readonly isTrigger?: number;
  preventDefault(): void;
  isDefaultPrevented(): boolean;
}

/** Puts `around` in the place of a function, which it calls as `original`. Returns a function that undoes this. */
function wrap(
  owner: object,
  key: string,
  around: (original: () => unknown, args: never, self: never) => unknown,
): () => void {
  const members = owner as Record<string, ((...args: unknown[]) => unknown) | undefined>;
  const before = members[key];
  let isActive = true;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const original = () => before?.apply(this, args);
    return isActive ? around(original, args as never, this as never) : original();
  }
  members[key] = wrapper;
  return () => {
    isActive = false;
    // If another wrapper has come since, it goes on calling ours.
    if (members[key] === wrapper) members[key] = before;
  };
}

const viewOf = (page: Page) => (documentOf(page).defaultView ?? window) as typeof window & { jQuery?: JQuery };

/** jQuery calls a special event's `trigger` before any handler. */
interface JQuery {
  readonly event?: { readonly special: { submit?: object } };
}

/**
 * Listens for events from jQuery's `trigger`, after the page's own handlers. Those reach no native listener, but jQuery
 * ends by calling the window's `on…` property. That holds for any copy of it, even one that is no global.
 */
export function listenToJQuery(page: Page, type: 'change' | 'submit', listener: (event: JQueryEvent) => void): void {
  const undo = wrap(viewOf(page), `on${type}`, (original, [event]: [JQueryEvent]) => {
    const result = original();
    if (event.isTrigger && isBound(page)) listener(event);
    return result;
  });
  page.cleanups.push(undo);
}

/** Calls `listener` when the global jQuery is about to run the handlers of `$(form).submit()`. */
export function beforeJQuerySubmit(page: Page, listener: () => void): void {
  const special = viewOf(page).jQuery?.event?.special;
  if (!special) return;
  special.submit ??= {};
  const undo = wrap(special.submit, 'trigger', (original, _, form: EventTarget) => {
    if (form === page.element) listener();
    return original();
  });
  page.cleanups.push(undo);
}

/** Puts `around` in the place of a method of the form. The form itself can't take it, if a control has that name. */
function wrapFormMethod(page: Page, name: string, around: (original: () => unknown) => unknown): () => void {
  return wrap(viewOf(page).HTMLFormElement.prototype, name, (original, _, form: EventTarget) =>
    form === page.element ? around(original) : original(),
  );
}

/** Calls `around` when a script asks whether the form is valid. It is given the browser's own check. */
export function aroundValidityChecks(page: Page, around: (check: () => unknown) => unknown): void {
  for (const name of ['checkValidity', 'reportValidity']) page.cleanups.push(wrapFormMethod(page, name, around));
}

/** A request that a script is about to start. */
export interface Outgoing {
  readonly url: string;
  readonly body: unknown;
}

/** What is used of the `detail` of htmx's events. htmx 1 has no `formData`. */
interface HtmxRequest {
  readonly requestConfig: { readonly path: string; readonly formData?: FormData; readonly parameters: object };
}

/**
 * Until the next task, asks `mustStop` before each `fetch` or `XMLHttpRequest` starts, and with no request before the
 * form's `submit()`. A request that is stopped ends as an aborted one, so that its script takes its spinner away.
 */
export function screenRequests(page: Page, mustStop: (request?: Outgoing) => boolean): void {
  const view = viewOf(page);
  const urls = new WeakMap<XMLHttpRequest, string>();
  function abort(request: XMLHttpRequest): void {
    for (const type of ['abort', 'loadend']) request.dispatchEvent(new ProgressEvent(type));
  }
  function reject(): Promise<never> {
    const error = new DOMException('The form is not valid.', 'AbortError');
    // Many handlers catch nothing, and this is no fault of theirs.
    view.addEventListener('unhandledrejection', (event) => event.reason === error && event.preventDefault());
    return Promise.reject(error);
  }
  // htmx would log an abort as an error, and asks first.
  function cancel(event: Event): void {
    const { path, formData, parameters } = (event as CustomEvent<HtmxRequest>).detail.requestConfig;
    if (mustStop({ url: path, body: formData ?? JSON.stringify(parameters) })) event.preventDefault();
  }
  view.addEventListener('htmx:beforeRequest', cancel, true);
  const undo = [
    () => view.removeEventListener('htmx:beforeRequest', cancel, true),
    wrap(view, 'fetch', (original, [input, init]: Parameters<typeof fetch>) => {
      const { url = `${input}`, method = 'GET' } = input as Partial<Request>;
      return mustStop({ url, body: init?.body ?? (method === 'GET' ? undefined : input) }) ? reject() : original();
    }),
    wrap(view.XMLHttpRequest.prototype, 'open', (original, [, url]: string[], request: XMLHttpRequest) => {
      urls.set(request, `${url}`);
      return original();
    }),
    wrap(view.XMLHttpRequest.prototype, 'send', (original, [body]: unknown[], request: XMLHttpRequest) =>
      mustStop({ url: urls.get(request) ?? '', body }) ? void setTimeout(abort, 0, request) : original(),
    ),
    wrapFormMethod(page, 'submit', (original) => (mustStop() ? undefined : original())),
  ];
  setTimeout(() => {
    for (const step of undo) step();
  });
}
