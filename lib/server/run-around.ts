/** Runs `perform` inside the application's wrapper. A failure that the wrapper swallows is still the call's outcome. */
export async function runAround<Performed extends { value: unknown }>(
  around: (perform: () => Promise<unknown>) => unknown,
  perform: () => Promise<Performed>,
): Promise<Performed> {
  let last: Promise<Performed> | undefined;
  await around(() => {
    last = perform();
    const result = last.then(({ value }) => value);
    // A wrapper that doesn't await it must not bring the process down.
    result.catch(() => {});
    return result;
  });
  if (!last) throw new TypeError('aroundAction ended without calling perform. To refuse a call, throw an XException.');
  return last;
}
