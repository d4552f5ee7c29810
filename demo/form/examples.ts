/** A valid booking, in the formats that the server reads. */
export const validBooking = {
  name: 'Lima Preserves',
  flyers: '100',
  delivery: '2030-05-04T06:30',
  trade: 'food',
  about: 'Jams and pickles in small batches.',
  logo: null,
  colour: '#3451d1',
  place: 'hall',
  extras: ['power'],
  bustle: '3',
  neighbour: '',
  first_day: '04.05.2030',
  opens: '08:00:00',
  week_off: '2030-W32',
  last_month: '2030-10',
  products: [{ title: 'Fig jam', price: '4.50' }],
  account: {
    email: 'stall@example.com',
    phone: '020 7946 0000',
    website: 'https://example.com/',
    password: 'figs and quinces',
    confirm: 'figs and quinces',
  },
  terms: '1',
};

/** A change to the valid booking that the browser alone lets through. */
export interface Example {
  title: string;
  reason: string;
  /** The control to look at. */
  field: string;
  values: object;
}

export const examples: Example[] = [
  {
    title: '1e2 in a number',
    reason: 'A number to a browser. Laminas wants digits.',
    field: 'flyers',
    values: { flyers: '1e2' },
  },
  {
    title: 'Seconds in a datetime-local',
    reason: "The server's format stops at minutes.",
    field: 'delivery',
    values: { delivery: '2030-05-04T06:30:15' },
  },
  {
    title: 'Only spaces',
    reason: 'Filled in to a browser. Empty once trimmed.',
    field: 'name',
    values: { name: '   ' },
  },
  {
    title: 'Passwords that differ',
    reason: 'No attribute compares two fields.',
    field: 'account[confirm]',
    values: { account: { confirm: 'figs and quince' } },
  },
  {
    title: 'A name already taken',
    reason: 'Only the server can know.',
    field: 'name',
    values: { name: 'Corner Bakery' },
  },
];
