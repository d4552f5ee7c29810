const members = [
  'fields',
  'serverOnly',
  'warnings',
  '~standard',
  'field',
  'validate',
  'validateAsync',
  'validateField',
];

/**
 * The default export of a form that names rules of the user's. Without them it would pass bad data, so it refuses any use.
 * It can't throw sooner, since `configure` is imported from the same module.
 */
export function unconfiguredForm(ownRules: readonly string[]): object {
  function refuse(): never {
    throw new TypeError(
      `This form uses rules of your own (${ownRules.join(', ')}). ` +
        'Import configure from its module, and use the form and bind that configure({ rules }) gives.',
    );
  }
  return Object.defineProperties({}, Object.fromEntries(members.map((name) => [name, { get: refuse }])));
}
