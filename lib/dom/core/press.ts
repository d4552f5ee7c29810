import { flush } from './display.js';
import { listen, type Page } from './page.js';

/** A select's menu or a drag can swallow the mouseup, so a press is given up after this many milliseconds. */
const longestPress = 1000;

/**
 * Follows the mouse button, and a tap, which sends the same events. Pressing a button makes a field lose focus, and if
 * its message then moved the button from under the pointer, the click would be lost.
 */
export function watchPress(page: Page, onRelease: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function hold({ type, detail }: MouseEvent): void {
    const isDown = type === 'mousedown';
    if (isDown) page.clicks = detail;
    clearTimeout(timer);
    timer = setTimeout(release, isDown ? longestPress : 0);
  }
  function release(): void {
    onRelease();
    page.clicks = 0;
    flush(page);
  }
  listen(page, ['mousedown', 'mouseup'], hold, { on: page.dom.ownerDocument });
  page.cleanups.push(() => clearTimeout(timer));
}
