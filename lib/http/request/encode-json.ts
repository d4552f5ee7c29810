import { hidesItsData } from '../../php/object-data.js';
import { refuse } from '../errors/refuse.js';

/** `JSON.stringify`, except that a bigint is written as an integer, and an object that would become `{}` is refused. */
export function encodeJson(json: unknown): string {
  // A replacer can't write bare digits, so they go through as strings with a mark that no data has.
  const mark = `${Math.random()}`.slice(2);
  const text = JSON.stringify(json, (key, value) => {
    const isBoxed = [Number, String, Boolean].includes(value?.constructor);
    if (value && typeof value === 'object' && !isBoxed && hidesItsData(value)) {
      refuse(`json can't hold the ${value.constructor?.name} at "${key}". Use plain data, toJSON() or multipart.`);
    }
    return typeof value === 'bigint' ? `${mark}:${value}` : value;
  });
  return text?.replace(new RegExp(`"${mark}:(-?\\d+)"`, 'g'), '$1') ?? refuse('json must be data.');
}
