// How createForm, loadForm and the compiler read a spec of either format: with the user's own rules and kinds of element,
// and with every rule's options checked.
import { ownValue } from '../engine/naming.js';
import type { Plan } from '../engine/plan.js';
import type { FormSpec } from '../spec.js';
import type { ElementType } from './element-type.js';
import type { FoundElement } from './nodes.js';
import { startNotes } from './plan-fields.js';
import { rareSteps } from './rare-steps.js';
import { readWithAdvice } from './read-advice.js';
import { readExport } from './read-export.js';
import { readChain } from './read-rules.js';
import { readText, specError } from './read-values.js';
import type { HandWritten, Reading, ReadOptions } from './reading.js';
import { elementKey, findOwnKind, type Tables } from './tables.js';

function findType(name: string, at: string, reading: Reading): ElementType {
  const { tables, handWritten } = reading;
  const key = elementKey(name);
  // The form itself is one, so a fieldset is never missing.
  if (['fieldset', 'form', 'inputfilterproviderfieldset'].includes(key)) {
    return { kind: 'fieldset', optionNames: ['input_filter_spec'] };
  }
  const type = ownValue(tables.elements, key) as ElementType | undefined;
  if (type) return type;
  // An exported element only says which control it is, so its rules run without it.
  if (!handWritten) return { kind: 'text', holds: () => 'any' };
  const problem = `"${name}" is no kind of element that is loaded. ${handWritten.explainUnknown('elements', key, reading)}`;
  return specError(at, problem);
}

function findElement(given: Record<string, unknown>, defaultType: string, at: string, reading: Reading): FoundElement {
  const givenType = readText(given.type, `${at}.type`) ?? defaultType;
  const ownKind = findOwnKind(reading.options.elements, givenType);
  const spec = ownKind ? { ...ownKind(given) } : given;
  const typeName = ownKind ? `${spec.type ?? defaultType}` : givenType;
  // An element kind of the user's stands for a class, which may well be a provider.
  const providesAsOwn = !!ownKind && Object(spec.options).input_filter_spec != null;
  const isProvider = providesAsOwn || elementKey(typeName) === 'inputfilterproviderfieldset';
  return { spec, type: findType(typeName, `${at}.type`, reading), isProvider };
}

/**
 * Reads a spec into a plan, and throws a `TypeError` that says where it is wrong. `handWritten` is the reader of a spec
 * that has no `exported`, so a page with an export need not load it.
 */
export function readPlan(given: FormSpec, tables: Tables, options: ReadOptions, handWritten?: HandWritten): Plan {
  if (typeof given !== 'object' || !given) specError('', 'expected an object. If this is JSON text, parse it first.');
  return readWithAdvice({ ...given }, (spec) => {
    const reading: Reading = {
      ...startNotes(spec),
      tables,
      rareSteps,
      options,
      handWritten: spec.exported ? undefined : handWritten,
      findElement: (element, defaultType, at) => findElement(element, defaultType, at, reading),
      readChain: (chain, sources, name) => readChain(chain, sources, { name, reading }),
    };
    return (reading.handWritten?.read ?? readExport)(spec, reading);
  });
}
