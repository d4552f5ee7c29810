import { subjects } from './subjects.js';

const yesNo = [true, false];

const choiceSets = [
  { value_options: { a: 'A', b: 'B', c: 'C' }, texts: ['a', 'b', 'c'] },
  { value_options: ['None', 'One', 'Two'], texts: ['0', '1', '2'] },
  { value_options: { 5: 'Five', 10: 'Ten', '': 'No answer' }, texts: ['5', '10', ''] },
  {
    value_options: [
      { value: 'x', label: 'X' },
      { value: 7, label: 'Seven' },
      { value: '1.0', label: 'One', disabled: true },
    ],
    texts: ['x', '7', '1.0'],
  },
];
const groupedChoices = {
  value_options: { eu: { label: 'Europe', options: { de: 'Germany', fr: 'France' } }, us: 'USA' },
  texts: ['de', 'fr', 'us'],
};

const about = (subject, texts) => ({ ...subjects[subject], texts });

function choices(random, type) {
  const { value_options, texts } = random.pick(type === 'select' ? [...choiceSets, groupedChoices] : choiceSets);
  const multiple = type === 'select' && random.chance(0.35);
  const options = {
    value_options,
    ...random.someOf({ disable_inarray_validator: yesNo, use_hidden_element: yesNo }, 0.12),
    ...random.someOf(
      type === 'select'
        ? { empty_option: ['Choose'], unselected_value: ['', 'none'] }
        : { unchecked_value: ['', 'none'] },
      0.2,
    ),
  };
  const lists = [
    texts.slice(0, 1),
    texts.slice(1),
    texts,
    texts.slice(0, 2),
    options.unselected_value ?? options.unchecked_value ?? [],
  ];
  return {
    spec: { options, ...(multiple && { attributes: { multiple: random.pick([true, 'multiple']) } }) },
    subject:
      multiple || type === 'multicheckbox' ? { ...about('list', lists), needsValidator: false } : about('flag', texts),
  };
}

const bounded =
  (subject, texts, attributes, options = {}) =>
  (random) => ({
    spec: { attributes: random.someOf(attributes), options: random.someOf(options, 0.2) },
    subject: about(subject, texts),
  });

const dateParts =
  (texts, options = {}) =>
  (random) => ({
    spec: {
      options: random.someOf({ min_year: [2020], max_year: [2030], create_empty_option: yesNo, ...options }, 0.2),
    },
    subject: about('date', texts),
  });

const free = (random) => ({
  subject: random.chance(0.5) ? random.pick([subjects.words, subjects.number]) : random.pick(Object.values(subjects)),
});

const numberAttributes = {
  min: [0, 1, '2', -5, 0.5],
  max: [10, '100', 2000],
  step: [1, 2, '0.5', 0.01, 'any'],
  inclusive: yesNo,
};
const day = { year: '2024', month: '02', day: '29' };
const noDay = { year: '', month: '', day: '' };

/** By its type, what makes the rest of an element's spec, and the subject of its values. */
const kinds = {
  text: free,
  textarea: free,
  password: free,
  hidden: free,
  search: free,
  'Laminas\\Form\\Element': free,
  image: () => ({ subject: about('words', ['1']) }),
  submit: () => ({ subject: about('words', ['Send']) }),
  button: () => ({ subject: about('words', ['Go', '']) }),
  tel: () => ({ subject: about('words', ['+49 228 1234', '0228/1234']) }),
  url: () => ({
    subject: about(
      'uri',
      subjects.uri.texts.filter((text) => text.includes(':')),
    ),
  }),
  color: () => ({ subject: about('words', ['#ff0000', '#00AAff']) }),
  email(random) {
    const multiple = random.chance(0.25);
    const texts = [
      'ana@example.com',
      'A.b+c@mail.example.org',
      'root@localhost',
      ...(multiple ? ['a@b.co,c@d.org'] : []),
    ];
    return { spec: multiple ? { attributes: { multiple } } : {}, subject: about('email', texts) };
  },
  number: bounded('number', subjects.number.texts, numberAttributes),
  range: bounded('number', subjects.number.texts, numberAttributes),
  date: bounded('date', subjects.date.texts.slice(0, 6), {
    min: ['2024-01-01', '2024-03-05'],
    max: ['2024-12-31'],
    step: [1, 7, '2', 'any'],
  }),
  'Laminas\\Form\\Element\\Date': bounded(
    'date',
    ['05.03.2024', '29.02.2024', '2024-03-05'],
    { step: [1, 'any'] },
    { format: ['d.m.Y'] },
  ),
  time: bounded('date', ['09:00:00', '14:30:00', '14:30:15', '14:30', '23:45:00'], {
    min: ['08:00:00'],
    max: ['18:00:00'],
    step: [1, 60, 900, 'any'],
  }),
  month: bounded('date', ['2024-03', '2024-12', '2023-07'], {
    min: ['2024-01'],
    max: ['2024-12'],
    step: [1, 2, 'any'],
  }),
  week: bounded('date', ['2024-W10', '2024-W01', '2020-W53'], {
    min: ['2024-W02'],
    max: ['2024-W40'],
    step: [1, 2, 'any'],
  }),
  datetimelocal: bounded('date', ['2024-03-05T14:30', '2024-03-05T09:07', '2025-01-01T00:00'], {
    min: ['2024-01-01T00:00'],
    max: ['2024-12-31T23:59'],
    step: [1, 15, 'any'],
  }),
  datetime: bounded('date', ['2024-03-05T14:30+01:00', '2024-03-05T09:07Z'], {
    min: ['2024-01-01T00:00Z'],
    step: [1, 15, 'any'],
  }),
  checkbox(random) {
    const options = random.someOf(
      { checked_value: ['yes', '1'], unchecked_value: ['no', '0', ''], use_hidden_element: yesNo },
      0.3,
    );
    return {
      spec: { options },
      subject: about('flag', [options.checked_value ?? '1', options.unchecked_value ?? '0']),
    };
  },
  radio: choices,
  select: choices,
  multicheckbox: choices,
  dateselect: dateParts([day, { day: '5', month: '3', year: '2025' }, noDay]),
  monthselect: dateParts([
    { year: '2024', month: '02' },
    { month: '12', year: '2029' },
    { month: '', year: '' },
  ]),
  datetimeselect: dateParts(
    [
      { ...day, hour: '14', minute: '30' },
      { ...day, hour: '00', minute: '05', second: '09' },
    ],
    { should_show_seconds: yesNo },
  ),
};

const types = [...Object.keys(kinds), ...Array(12).fill('text'), 'select', 'select', 'number', 'email', 'checkbox'];

/** An element that holds one value, and the subject of that value. */
export function leafElement(random, type = random.pick(types)) {
  const { spec = {}, subject } = kinds[type](random, type);
  // Laminas makes no rule of these.
  spec.attributes = {
    ...spec.attributes,
    ...random.someOf({ required: [true, 'required', false], maxlength: [3], disabled: [true] }, 0.04),
  };
  const filled = Object.entries(spec).filter(([, part]) => Object.keys(part).length);
  return { spec: { type, ...Object.fromEntries(filled) }, subject };
}
