/** Calls `listener` when edits within `container` have paused for `delay` milliseconds. */
export function afterEdits(container: Element, delay: number, listener: () => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(listener, delay);
  };
  container.addEventListener('input', schedule);
  container.addEventListener('reset', schedule);
  // Adding or removing a row is an edit with no input event.
  container.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('[data-add-row], [data-remove-row]')) schedule();
  });
}
