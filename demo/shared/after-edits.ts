/** Calls `listener` on each edit within `container`. */
export function onEdit(container: Element, listener: () => void): void {
  container.addEventListener('input', listener);
  container.addEventListener('reset', listener);
  // Adding or removing a row is an edit with no input event.
  container.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('[data-add-row], [data-remove-row]')) listener();
  });
}

/** Calls `listener` when edits within `container` have paused for `delay` milliseconds. */
export function afterEdits(container: Element, delay: number, listener: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  onEdit(container, () => {
    clearTimeout(timer);
    timer = setTimeout(listener, delay);
  });
}

const stateOf = (container: Element): string =>
  JSON.stringify(
    [...container.querySelectorAll<HTMLInputElement>('input, textarea')].map(({ value, checked }) => [value, checked]),
  );

/** Calls `listener` if the browser refills the controls in `container`, as it does after Back, with no event. */
export function afterRestore(container: Element, listener: () => void): void {
  const before = stateOf(container);
  const compare = (): unknown => stateOf(container) !== before && listener();
  addEventListener('pageshow', () => setTimeout(compare), { once: true });
}
