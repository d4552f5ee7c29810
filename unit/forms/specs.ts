import type { ElementSpec, FormResult, FormSpec } from 'xnode-sdk/forms';

/** Wraps elements as a spec's `elements` wants them. */
export const entries = (...specs: ElementSpec[]) => specs.map((spec) => ({ spec }));

/** A form of one element, called `field`, and its input. */
export const oneField = (element: ElementSpec, input?: object): FormSpec => ({
  elements: entries({ name: 'field', ...element }),
  ...(input && { input_filter: { field: input } }),
});

/** A collection called `lines`, whose rows have a required `quantity` and an optional `note`. */
export const lines = (options: object = {}): ElementSpec => ({
  name: 'lines',
  type: 'collection',
  options: {
    label: 'Lines',
    target_element: {
      type: 'fieldset',
      elements: entries(
        { name: 'quantity', type: 'number', attributes: { min: 1 }, options: { label: 'Quantity' } },
        { name: 'note', options: { label: 'Note' } },
      ),
    },
    ...options,
  },
});

/** A fieldset called `address`, with a required `zip` and an optional `street`. */
export const address: ElementSpec = {
  name: 'address',
  type: 'fieldset',
  options: { label: 'Address' },
  elements: entries(
    { name: 'street', options: { label: 'Street' } },
    { name: 'zip', type: 'number', options: { label: 'Postcode' } },
  ),
};

/** Each issue as `name: code`. */
export const faults = ({ issues }: Pick<FormResult, 'issues'>) => issues.map(({ name, code }) => `${name}: ${code}`);

const value_options = { de: 'German', fr: 'French' };
const simpleKinds =
  'text textarea password hidden search tel email url number range color date datetime datetime-local time week month ' +
  'checkbox file submit reset button csrf captcha';

/** One labelled element of every kind, named for it. */
export const everyKind: FormSpec = {
  name: 'all',
  options: { display_groups: [{ label: 'Contact', elements: ['tel', 'email'] }] },
  elements: entries(
    ...simpleKinds.split(' ').map((type) => ({ name: type, type, options: { label: type, description: `A ${type}` } })),
    ...['radio', 'multi-checkbox', 'select'].map((type) => ({
      name: type,
      type,
      options: { label: type, value_options },
    })),
    { name: 'several', type: 'select', attributes: { multiple: true }, options: { label: 'Several', value_options } },
    { name: 'image', type: 'image', attributes: { src: 'data:,' }, options: { label: 'Send' } },
    { name: 'unlabelled' },
    { name: 'colors', type: 'collection', options: { count: 2, target_element: { type: 'color' } } },
    address,
    lines({ count: 2 }),
  ),
};
