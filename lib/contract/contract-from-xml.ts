import { highestMatch } from '../protocol/versions.js';
import type { Contract } from './contract.js';
import { contractFromDescription } from './contract-from-description.js';
import { readSchemaXml, type SchemaXml } from './read-schema-xml.js';

/** The contract for the highest version in a schema file that is within `range`. */
export function contractFromXml(xml: SchemaXml, range = '*.*'): Contract {
  const versions = readSchemaXml(xml);
  const match = highestMatch(versions, range);
  if (match) return contractFromDescription(match);
  throw new RangeError(
    `The schema has no version ${range}, only ${versions.map(({ version }) => version).join(', ')}.`,
  );
}
