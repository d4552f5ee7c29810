/** Passes a value to `next`: at once if it is there, and otherwise when it comes. */
export const when = <Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> => (value instanceof Promise ? value.then(next) : next(value));

/** As `when`, for a list. */
export const whenAll = <Value, Next>(
  values: (Value | Promise<Value>)[],
  next: (values: Value[]) => Next | Promise<Next>,
): Next | Promise<Next> =>
  values.some((value) => value instanceof Promise) ? Promise.all(values).then(next) : next(values as Value[]);
