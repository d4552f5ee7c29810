/** An HTTP date in milliseconds, or `NaN`. The asctime form ends with its year and names no zone, but means GMT. */
export const parseHttpDate = (text: string): number => Date.parse(text.replace(/ \d{4}$/, '$& GMT'));
