/** Whether a header can carry this name of a service or action: no control characters, and no space at either end. */
export const isName = (text: unknown): text is string =>
  typeof text === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(text) && text === text.trim();
