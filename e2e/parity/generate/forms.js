import { leafElement } from './elements.js';
import { inputSpec } from './inputs.js';

// A form is first drawn as a tree of nodes. Each is `{ name, spec }` with a `subject`, `children` or a `row`.

const names = [
  'name',
  'code',
  'mail',
  'when',
  'size',
  'note',
  'first_name',
  'x-y',
  'Item2',
  'title',
  'required',
  'count',
];
const inputFilterClass = (name) => `Laminas\\InputFilter\\${name}`;
const plainFieldsets = ['fieldset', 'fieldset', 'fieldset', 'Laminas\\Form\\Fieldset', 'form'];
const yesNo = [true, false];

function drawChildren(random, nesting, most) {
  const chosen = random.shuffled(names).slice(0, random.between(1, most));
  return chosen.map((name) => ({ name, ...drawNode(random, nesting) }));
}

/** `nesting` is the chance of a fieldset, and of a collection. It falls with each level. */
function drawNode(random, nesting) {
  if (random.chance(nesting)) return drawFieldset(random, nesting);
  if (random.chance(nesting)) return drawCollection(random, nesting);
  return leafElement(random);
}

function elementLists(random, children) {
  const lists = {};
  for (const { name, spec, subject } of children) {
    // An input needs no element.
    if (subject && random.chance(0.04)) continue;
    const list = !subject && random.chance(0.2) ? 'fieldsets' : 'elements';
    lists[list] ??= [];
    lists[list].push({
      spec: { name, ...spec },
      ...(random.chance(0.04) && { flags: { priority: random.pick([5, -5]) } }),
    });
  }
  return lists;
}

function drawFieldset(random, nesting) {
  const children = drawChildren(random, nesting * 0.6, 3);
  const isProvider = random.chance(0.5);
  const spec = {
    type: isProvider ? 'Laminas\\Form\\InputFilterProviderFieldset' : random.pick(plainFieldsets),
    ...elementLists(random, children),
  };
  if (random.chance(isProvider ? 0.9 : 0.02)) spec.options = { input_filter_spec: inputsOf(random, children) };
  if (random.chance(0.03)) spec.options = { ...spec.options, use_as_base_fieldset: true };
  return { spec, children };
}

function drawCollection(random, nesting) {
  const drawRow = random.chance(0.04) ? drawCollection : drawFieldset;
  const row = random.chance(0.7) ? drawRow(random, nesting) : leafElement(random);
  const options = {
    target_element: row.spec,
    ...random.someOf({ count: [0, 1, 2] }),
    ...random.someOf({ allow_add: yesNo, allow_remove: yesNo, should_create_template: yesNo }, 0.08),
  };
  return { spec: { type: 'collection', options }, row };
}

function inputOf(random, node, siblings) {
  // One input can stand for a whole fieldset or collection.
  if (!node.subject && random.chance(0.04)) return random.someOf({ required: yesNo, allow_empty: yesNo }, 0.5);
  if (node.children) {
    const type = inputFilterClass(random.chance(0.2) ? 'OptionalInputFilter' : 'InputFilter');
    return { type, ...inputsOf(random, node.children) };
  }
  if (node.row?.children) {
    return {
      type: inputFilterClass('CollectionInputFilter'),
      input_filter: inputsOf(random, node.row.children),
      ...random.someOf({ required: yesNo, count: [1, 2], required_message: ['Add a row.'] }, 0.2),
    };
  }
  if (node.row && (node.row.row || random.chance(0.15))) return { type: inputFilterClass('InputFilter') };
  if (node.row) return { type: inputFilterClass('ArrayInput'), ...inputSpec(random, node.row.subject, siblings) };
  const input = inputSpec(random, node.subject, siblings);
  if (node.spec.type !== 'text' || !random.chance(0.06)) return input;
  node.isList = true;
  return { type: inputFilterClass('ArrayInput'), ...input };
}

/** Rules are seldom declared over rows that bring their own, and Laminas has a bug there. */
function shareDeclared({ subject, row }) {
  if (subject) return 1;
  return row?.spec.type.includes('Provider') ? 0.1 : 0.6;
}

function inputsOf(random, nodes, share = 0.6) {
  const siblings = nodes.map(({ name }) => name);
  const declared = random.shuffled(nodes).filter((node) => random.chance(share * shareDeclared(node)));
  const inputs = declared.map((node) => [node.name, inputOf(random, node, siblings)]);
  // An input may also carry its own name, beside its key or in place of it.
  const named = inputs.map(([name, input]) => [name, { name, ...input }]);
  if (declared.some(({ subject }) => !subject) || !random.chance(0.2)) return Object.fromEntries(inputs);
  return random.chance(0.5) ? Object.fromEntries(named) : named.map(([, input]) => input);
}

function validationGroup(random, nodes) {
  const chosen = random.shuffled(nodes).slice(0, random.between(1, nodes.length));
  const entries = chosen.map(({ name, children, row }, index) => {
    const inner = children ?? row?.children;
    return inner && random.chance(0.7) ? [name, validationGroup(random, inner)] : [index, name];
  });
  return entries.every(([key]) => typeof key === 'number')
    ? entries.map(([, name]) => name)
    : Object.fromEntries(entries);
}

/** A form's spec, and the tree of its fields. A third have one field, so that no other can hide its rules' results. */
export function drawForm(random) {
  const isSingle = random.chance(0.35);
  const children = isSingle
    ? [{ name: 'x', ...leafElement(random, random.chance(0.6) ? 'text' : undefined) }]
    : drawChildren(random, random.pick([0.1, 0.15, 0.4]), 4);
  const spec = elementLists(random, children);
  if (!spec.elements && !spec.fieldsets) spec.input_filter = inputsOf(random, children, 1);
  else if (isSingle || random.chance(0.8)) spec.input_filter = inputsOf(random, children, isSingle ? 0.9 : 0.6);
  if (!Array.isArray(spec.input_filter ?? []) && random.chance(0.02))
    spec.input_filter.type = inputFilterClass('OptionalInputFilter');
  if (!isSingle && random.chance(0.25)) spec.validation_group = validationGroup(random, children);
  if (random.chance(0.1)) {
    spec.name = 'form';
    spec.options = random.someOf(
      { use_input_filter_defaults: yesNo, prefer_form_input_filter: yesNo, wrap_elements: yesNo },
      0.5,
    );
  }
  return { spec, children };
}
