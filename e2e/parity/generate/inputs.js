import { anySubject, subjects } from './subjects.js';

const yesNo = [true, false];

const respellings = [
  (key) => key.toLowerCase(),
  (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
  (key) => key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
  (key) => key.replace(/^./, (letter) => letter.toUpperCase()),
];

const messages = ['Wrong.', '"%value%" will not do.', 'Use <b>another</b> value & try again.'];

function ruleSpec(random, [name, needed = {}, optional = {}]) {
  const entries = Object.entries({ ...random.someOf(needed, 1), ...random.someOf(optional) });
  const spelled = (key) => (random.chance(0.015) ? random.pick(respellings)(key) : key);
  const options = Object.fromEntries(entries.map(([key, value]) => [spelled(key), value]));
  const spellings = name.includes('\\')
    ? [name]
    : [name.toLowerCase(), name.replace(/^./, (first) => first.toLowerCase())];
  return {
    name: random.chance(0.1) ? random.pick(spellings) : name,
    ...(entries.length > 0 && { options }),
  };
}

function pickRule(random, subject, chain) {
  if (random.chance(0.25)) return random.pick(anySubject[chain]);
  return random.pick((random.chance(0.07) ? random.pick(Object.values(subjects)) : subject)[chain]);
}

function validatorSpec(random, subject, siblings) {
  if (random.chance(0.015)) return { name: 'App\\EvenLength', server_only: true };
  if (random.chance(0.01)) {
    const validator = ruleSpec(random, pickRule(random, subject, 'validators'));
    return { name: 'Explode', options: { validator, ...random.someOf({ valueDelimiter: [' ', null] }) } };
  }
  if (random.chance(0.01)) {
    const [name, messages] = random.pick([
      ['NotEmpty', { isEmpty: 'Say something.' }],
      ['Digits', { notDigits: '%value%?' }],
      ['StringLength', { stringLengthInvalid: 'Text, of %min% or more.' }],
    ]);
    return { name, options: { messages } };
  }
  const tokens = [...siblings, { [siblings[0]]: 'name' }, 'missing'];
  const rule = random.chance(0.05)
    ? ['Identical', { token: tokens }, { strict: yesNo }]
    : pickRule(random, subject, 'validators');
  const spec = ruleSpec(random, rule);
  if (random.chance(0.06)) spec.options = { ...spec.options, message: random.pick(messages) };
  if (random.chance(0.02)) spec.options = { ...spec.options, valueObscured: true };
  if (random.chance(0.02)) spec.options = { ...spec.options, break_chain_on_failure: true };
  return {
    ...spec,
    ...random.someOf({ break_chain_on_failure: [true, true, false], priority: [0, 1, 2, 10, -1] }, 0.15),
  };
}

function filterSpec(random, subject) {
  if (random.chance(0.015)) return { name: 'App\\Reverse', server_only: true };
  const oneFilter = () => ({
    ...ruleSpec(random, pickRule(random, subject, 'filters')),
    ...random.someOf({ priority: [1, 999, 1000, 1001, 2000] }, 0.12),
  });
  if (!random.chance(0.02)) return oneFilter();
  return { name: 'Laminas\\Filter\\FilterChain', options: { filters: random.times(1, 2, oneFilter) } };
}

/** The entry of an input filter for one field. `siblings` are the names that Identical may refer to. */
export function inputSpec(random, subject, siblings) {
  const spec = {
    ...random.someOf({ required: [true, true, true, true, false, false, false, false, 1, 0] }, 0.6),
    ...random.someOf({ allow_empty: yesNo, continue_if_empty: yesNo }, 0.15),
    ...random.someOf(
      { break_on_failure: [true, true, false], error_message: messages, fallback_value: ['other', '', 0, null, ['a']] },
      0.05,
    ),
  };
  const filters = random.chance(0.55) ? random.times(1, 2, () => filterSpec(random, subject)) : [];
  const validators = random.chance(0.75) ? random.times(1, 2, () => validatorSpec(random, subject, siblings)) : [];
  if (subject.needsValidator) validators.push(ruleSpec(random, random.pick(subject.validators)));
  if (filters.length) spec.filters = filters;
  if (validators.length) spec.validators = validators;
  // The factory applies the keys in their order.
  return Object.fromEntries(random.shuffled(Object.entries(spec)));
}
