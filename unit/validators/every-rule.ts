import { ruleKey } from '../../lib/rules/rule-name.js';
import { entries } from '../../lib/tooling/build/catalogue.js';
import { allValidators } from '../../lib/validators/all-validators.js';
import { vectors } from '../support/vectors.js';

const unrecorded: [string, object][] = [
  ['Callback', { callback: (value: string) => value.length > 2 }],
  ['CreditCard', { service: () => false }],
  ['DateStep', { format: 'Y-\\WW', baseValue: '1970-W01', step: 'P2W' }],
  ['DateStep', { format: 'Y-m-d\\TH:iP', step: 'P1M2DT3H' }],
  ['EmailAddress', { strict: false, allow: 15 }],
  ['Hostname', { allow: 8 }],
  ['Ip', { allowipvfuture: true }],
  ['IsJsonString', { allow: 8, maxDepth: 2 }],
  ['StringLength', { max: 3, encoding: '8bit' }],
  ['Timezone', { type: 'abbreviation' }],
  ['Uri', { uriHandler: 'Laminas\\Uri\\Http' }],
  ['ValidatorChain', { validators: [{ name: 'NotEmpty' }, { name: 'IsImage' }] }],
  ['Count', { min: 1, max: 2 }],
  ['Size', { min: 1, max: '1kB' }],
  ['FilesSize', { min: 1, max: '1kB' }],
  ['Extension', { extension: 'png', allowNonExistentFile: true }],
  ['ExcludeExtension', { extension: 'png' }],
  ['MimeType', { mimeType: 'image' }],
  ['ExcludeMimeType', { mimeType: 'image' }],
  ['IsImage', {}],
  ['ImageSize', { maxWidth: 10 }],
  ['UploadFile', {}],
  ['IsCompressed', {}],
  ['Hash', { algorithm: 'sha256', hash: '00' }],
  ['Crc32', { hash: '00' }],
  ['Md5', { hash: '00' }],
  ['Sha1', { hash: '00' }],
  ['WordCount', { min: 1, max: 2 }],
  ['PhoneNumber', { code: '49', patterns: { national: { general: '/^[1-9]\\d{6,9}$/' } } }],
];

/** A name and options for each rule, several times over where the options change the work it does. */
export const everyRule: [name: string, options?: object][] = [
  ...vectors('laminas-validators.json').map(({ name, options }: { name: string; options?: object }) => [name, options]),
  ...vectors('laminas-more.json')
    .filter(({ kind }) => kind === 'validator')
    .map(({ name, options }) => [name, options]),
  ...unrecorded,
];

const serverRuleNames = entries.filter(({ file }) => !file).map(({ name }) => name);

const entryOf = (name: string) => Object.entries(allValidators).find(([key]) => ruleKey(key) === ruleKey(name))?.[1];

/** The names of the rules that `everyRule` lacks. */
export const leftOut = Object.keys(allValidators).filter(
  (known) => !serverRuleNames.includes(known) && !everyRule.some(([name]) => entryOf(name) === allValidators[known]),
);
