import { isBound, type Page } from '../core/page.js';

/** What is used of a jQuery event. */
export interface JQueryEvent {
  readonly target: EventTarget;
  /** Set on an event that a script made with `trigger`, and that the browser knows nothing of. */
  readonly isTrigger?: number;
  preventDefault(): void;
  isDefaultPrevented(): boolean;
}

type Handler = ((event: unknown) => unknown) | null;

/**
 * Listens for events from jQuery's `trigger`, after the page's own handlers. Those reach no native listener, but jQuery
 * ends by calling the window's `on…` property. That holds for any copy of it, even one that is no global.
 */
export function listenToJQuery(page: Page, type: 'change' | 'submit', listener: (event: JQueryEvent) => void): void {
  const view = (page.dom.ownerDocument.defaultView ?? {}) as Record<string, Handler>;
  const key = `on${type}`;
  const before = view[key] ?? null;
  function handler(event: unknown): unknown {
    const result = before?.call(view, event);
    if ((event as JQueryEvent).isTrigger && isBound(page)) listener(event as JQueryEvent);
    return result;
  }
  view[key] = handler;
  page.cleanups.push(() => {
    if (view[key] === handler) view[key] = before;
  });
}
