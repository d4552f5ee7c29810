import { showMessages } from './messages.js';
import { showTop } from './notices.js';
import type { Page } from './page.js';
import type { PageField } from './page-field.js';

/** Writes into the page the messages that were held back. */
export function flush(page: Page): void {
  for (const field of page.unpainted) {
    showMessages(page, field, field.shown && field.inputs[0] ? field.issues.map(({ message }) => message) : []);
    if (page.unseen.includes(field)) showTop(page);
  }
  page.unpainted.clear();
}

/** Shows a field's issues, or holds them back while the mouse button is down. */
export function paint(page: Page, field: PageField): void {
  const { name, issues, shown = false, external = false, browserMessage = '' } = field;
  if (shown && issues[0]) field.eager = true;
  page.unpainted.add(field);
  if (!page.clicks) flush(page);
  page.options.onVerdict?.({
    name,
    issues,
    shown,
    external,
    browserMessage,
    pending: !!(field.awaited ?? field.timer),
  });
}
