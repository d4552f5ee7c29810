// Forms whose rules look at another field, or at today.

const ours = (name) => `Xnode\\Laminas\\Validator\\${name}`;
const operators = ['<', '<=', '>', '>=', '==', '!='];
const zones = ['UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Asia/Kolkata', '-09:30'];
const choices = { value_options: { a: 'A', b: 'B', 1: 'One' } };

const day = (fromToday, write) => write(...new Date(Date.now() + fromToday * 86_400_000).toJSON().split(/[-T]/));
const daysAroundToday = (write) => [-400, -31, -2, -1, 0, 0, 1, 2, 7, 31].map((count) => day(count, write));

/** What a field may hold: its elements, its texts, and for dates their format. */
const kinds = [
  { types: ['text', 'select', 'radio', 'multicheckbox'], texts: ['a', 'a', 'b', '1', ' a', '0', '', ''] },
  { types: ['text', 'text', 'number'], texts: ['1', '2', '10', '9.5', '1e1', '-3', '010', '', 'many'] },
  {
    types: ['text', 'date'],
    format: 'Y-m-d',
    texts: [...daysAroundToday((y, m, d) => `${y}-${m}-${d}`), '2031-02-30', ''],
  },
  { types: ['text'], format: 'd.m.Y', texts: [...daysAroundToday((y, m, d) => `${d}.${m}.${y}`), '1.2.2031', ''] },
  { types: ['text'], format: 'm/y', texts: [...daysAroundToday((y, m) => `${m}/${y.slice(2)}`), '13/31', ''] },
  {
    types: ['text'],
    format: 'Y-m-d\\TH:iP',
    texts: ['T00:30+02:00', 'T23:30-05:00'].flatMap((time) => daysAroundToday((y, m, d) => `${y}-${m}-${d}${time}`)),
  },
];

function condition(random, field, { texts }) {
  const values = random.chance(0.5) ? random.pick([...texts, 1, true]) : random.times(1, 3, () => random.pick(texts));
  return { field, ...(random.chance(0.8) && { [random.pick(['is', 'is', 'isNot'])]: values }) };
}

function validator(random, field, kind, depth = 0) {
  const worded = random.someOf({ message: ['No: %value%, %limit%.'] }, 0.1);
  const operator = random.pick(operators);
  const format = kind.format && random.chance(0.9) ? { format: kind.format } : {};
  const name = random.pick(['RequiredIf', 'When', 'CompareWithField', kind.format ? 'CompareWithToday' : 'RequiredIf']);
  const options = {
    RequiredIf: () => ({ ...condition(random, field, kind), ...random.someOf({ message: ['Say.'] }, 0.2) }),
    When: () => ({
      ...condition(random, field, kind),
      validators: random.times(1, 2, () =>
        depth < 2 && random.chance(0.4)
          ? validator(random, field, kind, depth + 1)
          : random.pick([{ name: 'Digits' }, { name: 'NotEmpty' }, { name: 'StringLength', options: { min: 2 } }]),
      ),
    }),
    CompareWithField: () => ({ field, operator, ...format, ...worded }),
    CompareWithToday: () => ({
      operator,
      format: kind.format,
      timezone: random.pick(zones),
      ...random.someOf({ offset: ['+1 day', '-1 days', '1 week', '+1 month', '-13 months', '-1 year'] }),
      ...worded,
    }),
  }[name]();
  return { name: ours(name), options, ...random.someOf({ break_chain_on_failure: [true] }, 0.15) };
}

function input(random, field, kind) {
  return {
    required: random.chance(0.1),
    ...random.someOf({ allow_empty: [true], continue_if_empty: [true], error_message: ['Wrong.'] }, 0.1),
    ...random.someOf({ filters: ['StringTrim', 'ToNull', 'ToInt'].map((name) => [{ name }]) }, 0.25),
    validators: random.times(1, 2, () => validator(random, field, kind)),
  };
}

function leaf(random, name, { types, texts }) {
  const type = random.pick(types);
  const spec = { type, ...(/select|radio|multi/.test(type) && { options: choices }) };
  return { name, spec, subject: { texts }, isList: type === 'multicheckbox' };
}

const elementsOf = (nodes) => nodes.map(({ name, spec }) => ({ spec: { name, ...spec } }));

/** As `drawForm`: a field that depends on another, beside it or in a fieldset, in the form itself or in rows. */
export function drawConditionalForm(random) {
  const kind = random.pick(kinds);
  const [other, own] = [leaf(random, 'other', kind), leaf(random, 'own', kind)];
  const isNested = random.chance(0.2);
  const group = { name: 'group', spec: { type: 'fieldset', elements: elementsOf([other]) }, children: [other] };
  const children = random.shuffled([isNested ? group : other, own]);
  const otherRules = { other: { required: false } };
  const rules = {
    type: ours('ConditionalInputFilter'),
    ...(isNested ? { group: { type: 'Laminas\\InputFilter\\InputFilter', ...otherRules } } : otherRules),
    own: input(random, isNested ? 'group[other]' : 'other', kind),
  };
  if (isNested || random.chance(0.6))
    return { spec: { elements: elementsOf(children), input_filter: rules }, children };
  const row = {
    type: 'Laminas\\Form\\InputFilterProviderFieldset',
    elements: elementsOf(children),
    options: { input_filter_spec: rules },
  };
  const rows = { name: 'rows', spec: { type: 'collection', options: { target_element: row } }, row: { children } };
  return { spec: { elements: elementsOf([rows]) }, children: [rows] };
}
