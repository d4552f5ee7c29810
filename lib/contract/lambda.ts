import { stringFormat, type ZodMiniCustomStringFormat } from 'zod/mini';

/** A schema for XHTTP's lambda type: source text, which is handed on as a string and never evaluated. */
export const lambda = (): ZodMiniCustomStringFormat<'lambda'> => stringFormat('lambda', () => true);
