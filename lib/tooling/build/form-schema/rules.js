import { anySpelling, conditional, described, offering, phpList, phpObject, ref } from './shapes.js';

const lettersOf = (name) => name.toLowerCase().replace(/[\W_]/g, '');

/** The options that hold further rules. */
const nestedRules = {
  validator: ref('validator'),
  hostnameValidator: ref('validator'),
  ipValidator: ref('validator'),
  validators: phpList(ref('validator')),
  filters: phpList(ref('filter')),
};

/** What may stand before a short name, such as `Laminas\I18n\Validator\`. */
const namespace =
  '(?:\\\\?(?:[Ll]aminas|[Zz]end)[\\\\_]?(?:[Ii]18n[\\\\_]?)?(?:[Vv]alidat(?:or|e)|[Ff]ilter)[\\\\_]?)?';

/** The names come from the code, so the schema can't miss one. The types only describe them. */
function optionsSchema({ optionNames, hasShortForm }, types) {
  const names = optionNames.filter((name) => name !== '0');
  const properties = names.map((name) => [
    name,
    Object.hasOwn(nestedRules, name) ? described(types[name]?.description, nestedRules[name]) : (types[name] ?? {}),
  ]);
  const spellings = names.map((name) => anySpelling(name, '_')).join('|');
  const patternProperties = {
    ...(names.length > 0 && { [`^(?!(?:${names.join('|')})$)(?:set)?(?:${spellings})$`]: true }),
    ...(optionNames.includes('0') && { '^\\d+$': true }),
  };
  const byName = phpObject({
    properties: Object.fromEntries(properties),
    patternProperties,
    additionalProperties: hasShortForm,
  });
  // Some rules take a bare list, such as ["png", "jpg"], in place of their options.
  return conditional({ type: 'array' }, true, byName);
}

/**
 * The schema of a `{ name, options }`. Each of `rules` is `{ names, optionNames, hasShortForm }`, and `types` has its options under
 * one of those names. A name that is not among them is a rule of the user's, and may have any options.
 */
export function ruleSchema(kind, rules, types) {
  const byRule = rules.map((rule) => {
    const { names } = rule;
    const typedName = Object.keys(types).find((name) => names.some((each) => lettersOf(each) === lettersOf(name)));
    const pattern = `^${namespace}(?:${names.map((name) => anySpelling(name, '[\\\\_-]')).join('|')})$`;
    return conditional(
      { required: ['name'], properties: { name: { type: 'string', pattern } } },
      { properties: { options: optionsSchema(rule, types[typedName] ?? {}) } },
    );
  });
  const breaksChain = described("When this validator fails, the field's later ones don't run.", ref('flag'));
  return {
    type: 'object',
    required: ['name'],
    properties: {
      name: described(
        `The ${kind}'s short name or class in Laminas, or a name of your own.`,
        offering(Object.keys(types)),
      ),
      options: described(`The ${kind}'s options.`, ref('array')),
      priority: described('A higher priority runs earlier.', ref('number')),
      ...(kind === 'validator' && { break_chain_on_failure: breaksChain }),
      server_only: described(`Leaves this ${kind} to the server.`, ref('flag')),
      rule: described("In an export, the application's class behind it.", ref('text')),
      advice: described('Beside `server_only`: still runs it, and gives what it finds as advice.', ref('flag')),
    },
    additionalProperties: false,
    allOf: byRule,
  };
}
