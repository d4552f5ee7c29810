const start = 'Form spec, at ';

/** A place in the spec as users see it. Places are built by appending `.key`, so one at the top starts with a dot. */
export const toSpecPath = (at: string): string => at.replace(/^\./, '');

/** Ends an error that Zend Framework 1's way of writing a form would cause. */
export const zendAdvice = ' For a Zend_Form, use Xnode\\Zend\\FormExporter.';

/** Throws the `TypeError` for a mistake in the spec. Its `path` is the place, such as `elements[2].spec.type`. */
export function specError(at: string, problem: string, cause?: unknown): never {
  const path = toSpecPath(at);
  throw Object.assign(new TypeError(`${start}${path || 'the top'}: ${problem}`, { cause }), { path });
}

/** Runs `make`, and says where in the spec it was if an option is wrong. */
export function locate<Made>(at: string, field: string, make: () => Made): Made {
  try {
    return make();
  } catch (error) {
    if (`${(error as Error).message}`.startsWith(start)) throw error;
    return specError(at, `field "${field}": ${(error as Error).message}`, error);
  }
}
