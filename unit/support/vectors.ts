import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The text of a file in `unit/vectors`. */
export const vectorText = (name: string) => readFileSync(join(import.meta.dirname, '../vectors', name), 'utf8');

/** The parsed content of a JSON file in `unit/vectors`. */
export const vectors = (name: string) => JSON.parse(vectorText(name));
