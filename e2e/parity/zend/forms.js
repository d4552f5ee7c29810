// Describes a Zend_Form as data, with values to try. answer.php builds it.
import * as subjects from './subjects.js';

const choices = [{ '': 'Choose', a: 'A', 1: 'One', Group: { 10: 'Ten', x: 'X' } }, { 0: 'No', 1: 'Yes' }, {}];
const marks = [...' .,-_@/:09aZé\n<%'];

/** A text with one slip of the finger. */
function mistyped(text, { between, pick }) {
  const letters = [...text];
  letters.splice(between(0, letters.length), between(0, 1), ...pick([[], [pick(marks)]]));
  return letters.join('');
}

function anyText(texts, random) {
  const { chance, pick } = random;
  if (chance(0.1)) return pick(['', '', ' ', null]);
  return chance(0.25) ? mistyped(pick(texts), random) : pick(texts);
}

function withMessages([name, options], { chance, pick }) {
  const canBeWorded = !Array.isArray(options) && !['Int', 'Float', 'Iban', 'PostCode'].includes(name);
  const messages = canBeWorded && chance(0.15) ? { messages: pick(['Not "%value%"', 'wrong', '%min% to %max%']) } : {};
  return [name, chance(0.3), Array.isArray(options) ? options : { ...options, ...messages }];
}

/** ZF1 throws if an element has one class twice. */
const distinct = (rules) => [...new Map(rules.map((rule) => [rule[0], rule])).values()];

function fileElement(name, random) {
  const { chance, pick, times } = random;
  const validators = distinct(times(0, 3, () => pick(subjects.fileSubjects)(random)));
  const multiFile = chance(0.3) ? 2 : 1;
  return {
    type: 'file',
    name,
    options: {
      required: chance(0.5),
      valueDisabled: true,
      multiFile,
      validators: validators.map(([rule, options]) => [rule, chance(0.3), options]),
    },
    value: () => (multiFile > 1 ? [pick(subjects.files), pick(subjects.files)] : pick(subjects.files)),
  };
}

function element(name, random, hasLocales) {
  const { chance, pick, someOf, times } = random;
  const type = chance(0.7)
    ? pick(['text', 'text', 'textarea', 'password', 'hidden'])
    : pick(['select', 'radio', 'multiselect', 'multiCheckbox', 'checkbox', 'checkbox', 'submit', 'button', 'note']);
  const isText = /text|password|hidden/.test(type);
  const some = (most, always, withLocales) =>
    isText || chance(0.2) ? times(0, most, () => pick(hasLocales ? [...always, ...withLocales] : always)(random)) : [];
  const validators = some(2, subjects.validatorSubjects, subjects.localeSubjects);
  const filters = chance(0.5) ? some(2, subjects.filterSubjects, subjects.localeFilterSubjects) : [];
  const options = {
    required: chance(0.5),
    ...someOf(
      { allowEmpty: [false], autoInsertNotEmptyValidator: [false], ignore: [true], disableTranslator: [true] },
      0.08,
    ),
    ...someOf({ belongsTo: ['at', 'at[deep]'], errorMessages: [['wrong'], ['Not %value%', 'Try again']] }, 0.08),
    ...(isText ? someOf({ isArray: [true] }, 0.1) : {}),
    ...(type === 'checkbox' ? someOf({ checkedValue: ['yes', '1'], uncheckedValue: ['', 'no'] }) : {}),
    ...(/select|radio|multi/.test(type)
      ? {
          multiOptions: pick(choices.slice(type.endsWith('select') ? 0 : 1)),
          ...someOf({ registerInArrayValidator: [false] }, 0.1),
        }
      : {}),
    validators: distinct(validators.map(([rule]) => withMessages(rule, random))),
    filters: distinct(filters.map(([rule]) => rule)),
  };
  const samples = [...validators, ...filters]
    .flatMap(([, texts]) => texts)
    .filter((text) => hasLocales || !subjects.newerHosts.includes(text));
  const isList = !!options.isArray || type.startsWith('multi');
  // Each fork words a list's own messages in another way. The page follows zf1-future, and zf1s for a real list.
  if (isList && !hasLocales) delete options.errorMessages;
  const listChance = options.errorMessages ? Number(isList) : isList ? 0.85 : 0.01;
  const texts = isText && samples.length ? samples : ['a', '1', '0', '10', 'x', 'yes', '01', 'Group', ...samples];
  const value = () => (chance(listChance) ? times(0, 3, () => anyText(texts, random) ?? '') : anyText(texts, random));
  return { type, name, options, value };
}

const translations = (owner) => ({
  isEmpty: `${owner}: fill this in`,
  wrong: `${owner}: no`,
  notDigits: `${owner}: %value%?`,
});

function form(name, depth, random, hasLocales) {
  const { chance, pick, shuffled, times, between } = random;
  const isSubForm = depth > 0 && chance(0.85);
  const notation = depth
    ? [{}, {}, {}, { elementsBelongTo: `${name}s[first]` }]
    : [{}, {}, { name: 'top', isArray: true }, { elementsBelongTo: 'top[in]' }];
  // The controls of a sub form that is no array stand among those of the outer form.
  const names = shuffled(depth && !isSubForm ? [`${name}1`, `${name}2`] : ['a', 'b', 'type', 'name', '7']).slice(
    0,
    between(1, 3),
  );
  const elements = names.map((each) => element(each, random, hasLocales));
  return {
    name,
    isSubForm,
    options: depth && !isSubForm ? {} : pick(notation),
    translations: hasLocales && chance(0.1) ? translations(name) : undefined,
    elements,
    grouped: chance(0.15) ? names.slice(0, 2) : [],
    subForms:
      depth < 2 && chance(0.25)
        ? times(1, 2, (index) => form(`${name}${'pq'[index]}`, depth + 1, random, hasLocales))
        : [],
  };
}

const elementsOf = ({ elements, subForms }) => [...elements, ...subForms.flatMap(elementsOf)];

/** A form and five sets of values, one for each element. Without `hasLocales` it keeps to what a trimmed ZF1 has. */
export function generateJob(random, hasLocales) {
  const { chance, pick, someOf } = random;
  const root = form('f', 0, random, hasLocales);
  const hasUpload = !root.options.name && !root.options.elementsBelongTo && chance(0.15);
  if (hasUpload) root.elements.push(fileElement('upload', random));
  const translators = {
    formTranslations: [translations('forms')],
    ruleTranslations: [translations('rules')],
    registryTranslations: [translations('registry')],
  };
  return {
    form: root,
    ...(hasLocales ? { ...someOf({ locale: subjects.locales }), ...someOf(translators, 0.1) } : {}),
    ...someOf({ messageLength: [30] }, 0.02),
    exportedAfter: pick(hasUpload ? ['', 'render'] : ['', '', 'render', 'isValid', 'isValid and render']),
    values: Array.from({ length: 5 }, () => elementsOf(root).map(({ value }) => value())),
  };
}
