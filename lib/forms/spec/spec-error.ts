/** An error that already says where in the spec the mistake is. To users it is a `TypeError` with a `path`. */
export class SpecError extends TypeError {
  declare path: string;
}

/** A place in the spec as users see it. Places are built by appending `.key`, so one at the top starts with a dot. */
export const toSpecPath = (at: string): string => at.replace(/^\./, '');

/** Ends an error that Zend Framework 1's way of writing a form would cause. */
export const zendAdvice = ' For a Zend_Form, use Xnode\\Zend\\FormExporter.';

/** Throws the error for a mistake at a place in the spec, such as `elements[2].spec.type`. */
export function specError(at: string, problem: string, cause?: unknown): never {
  const path = toSpecPath(at);
  throw Object.assign(new SpecError(`Form spec, at ${path || 'the top'}: ${problem}`, { cause }), { path });
}

/** Runs `make`, and says where in the spec it was if an option is wrong. */
export function locate<Made>(at: string, field: string, make: () => Made): Made {
  try {
    return make();
  } catch (error) {
    if (error instanceof SpecError) throw error;
    return specError(at, `field "${field}": ${(error as Error).message}`, error);
  }
}
