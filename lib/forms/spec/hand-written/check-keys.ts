import { likelySpelling, nearMiss } from '../../../options/spelling.js';
import { isArray, isEmpty } from '../../../php/types.js';
import {
  collectionKeys,
  elementKeys,
  elementOptions,
  entryKeys,
  flagKeys,
  formKeys,
  formOptions,
  inputKeys,
  ruleKeys,
} from '../known-keys.js';
import { type ElementNode, isContainer } from '../nodes.js';
import { readItems, specError, toSpecPath } from '../read-values.js';
import type { Reading, SpecPart } from '../reading.js';

/** Reports what is probably a mistake of the spec's author. */
export function warn({ warnings }: Reading, at: string, problem: string, suggestion?: string): void {
  const path = toSpecPath(at);
  if (suggestion) warnings.push({ path, message: `${problem} Did you mean "${suggestion}"?`, suggestion });
  else warnings.push({ path, message: problem });
}

/** Reports rules that Laminas drops without a word. */
export function warnOfIgnored(reading: Reading, at: string, what: string): void {
  warn(reading, at, `Laminas ignores ${what} here, and so does this form. Declare what you need in "input_filter".`);
}

const keysOf: Record<SpecPart, readonly string[]> = {
  entry: entryKeys,
  flags: flagKeys,
  input: inputKeys,
  collection: collectionKeys,
  rule: ruleKeys,
};

const unknownKey = (key: string): string => `The key "${key}" is unknown here, and is ignored.`;

function checkAdvice({ advice, server_only }: Record<string, unknown>, at: string, reading: Reading): void {
  if (advice && !server_only)
    warn(reading, `${at}.advice`, 'This needs "server_only": true beside it, so it is ignored.');
}

/** Reports each key of a part of the spec that nothing reads. */
export function checkKeys(part: SpecPart, spec: object, partAt: string, reading: Reading): void {
  if (keysOf[part].includes('advice')) checkAdvice({ ...spec }, partAt, reading);
  for (const { value, at, key } of readItems(spec, partAt)) {
    // In an input, a key that holds an array is a misspelt chain or a nested field's rules.
    const mayBeArray = part !== 'input' || ['filters', 'validators', 'fallback_value'].includes(key);
    if (!mayBeArray && isArray(value) && !isEmpty(value)) {
      specError(at, 'an input has no such key. For a fieldset, add "type": "InputFilter" beside it.');
    }
    if (!keysOf[part].includes(key)) warn(reading, at, unknownKey(key), likelySpelling(key, keysOf[part]));
  }
}

/** Laminas ignores keys that it doesn't expect, so whoever wrote them believes in rules that the server doesn't have. */
export function checkElement(spec: Record<string, unknown>, node: ElementNode, reading: Reading): void {
  const { element, type, at, provided, isProvider } = node;
  const { options, key: name, kind } = element;
  const isRoot = !at;
  const misplaced = { validators: true, filters: true, input_filter: !isRoot, input: isContainer(kind) };
  for (const [key, isMisplaced] of Object.entries(misplaced)) {
    if (isMisplaced && !isEmpty(spec[key] ?? options[key])) {
      specError(`${at}.${key}`, `move this to the form's "input_filter".`);
    }
  }
  if (kind !== 'fieldset' && node.children.length) specError(`${at}.type`, 'only a fieldset can have elements.');
  if (kind === 'collection' && !node.target) {
    specError(`${at}.options.target_element`, 'expected the element that each row holds.');
  }

  if (isRoot) checkAdvice(spec, at, reading);
  const known = isRoot ? [...elementKeys, ...formKeys] : elementKeys;
  const optionNames = [...elementOptions, ...(isRoot ? formOptions : (type.optionNames ?? []))];
  for (const [key, value] of Object.entries(spec)) {
    if (known.includes(key) || value == null) continue;
    let likely = likelySpelling(key, known);
    if (optionNames.includes(key)) likely = `options.${key}`;
    if (inputKeys.includes(key)) likely = `input_filter.${name}.${key}`;
    warn(reading, `${at}.${key}`, unknownKey(key), likely);
  }
  for (const key of Object.keys(options)) {
    const likely = key === 'required' ? `input_filter.${name}.${key}` : nearMiss(key, optionNames);
    if (likely) warn(reading, `${at}.options.${key}`, unknownKey(key), likely);
  }
  if (!isRoot && name.includes('[')) {
    warn(reading, `${at}.name`, `PHP nests what is sent for "${name}", so its rules see no value. Use a fieldset.`);
  }
  if (provided?.inputs.size && isRoot) warnOfIgnored(reading, provided.at, 'these rules');
  else if (provided?.inputs.size && !isProvider) {
    warn(
      reading,
      provided.at,
      `Laminas reads this only on an InputFilterProviderFieldset, so the server isn't enforcing it.`,
    );
  }
}
