// The shapes that PHP's arrays take in JSON.
export const ref = (name) => ({ $ref: `#/definitions/${name}` });

export const anyOfTypes = (...types) => ({ anyOf: types.map((type) => ({ type })) });

/** Draft 7 ignores what stands beside a `$ref`, so a described one is wrapped. */
export function described(description, schema) {
  if (!description) return schema;
  return schema.$ref ? { description, allOf: [schema] } : { description, ...schema };
}

/** Editors report a mistake inside `if` and `then` at its own place, and one inside `anyOf` at the start of it. */
export function conditional(condition, consequence, otherwise) {
  // biome-ignore lint/suspicious/noThenProperty: this is JSON Schema's keyword.
  return { if: condition, then: consequence, ...(otherwise && { else: otherwise }) };
}

/** An object, which `json_encode` writes as `[]` when it is empty. */
export const phpObject = (schema) => conditional({ enum: [null, []] }, true, { type: 'object', ...schema });

/** A list, which `json_encode` writes as an object when it has gaps or string keys. */
export function phpList(item) {
  const entry = conditional({ type: 'null' }, true, item);
  return conditional({ type: 'array' }, { type: 'array', items: entry }, phpObject({ additionalProperties: entry }));
}

/** A pattern for a name in any letter case, with or without `separator` between its letters. */
export function anySpelling(name, separator) {
  const characters = [...name.replace(/[\W_]/g, '')];
  return characters
    .map((character) => (/\d/.test(character) ? character : `[${character.toUpperCase()}${character.toLowerCase()}]`))
    .join(`${separator}?`);
}

/** Text that an editor completes from `names`, and that may also be something else. */
export const offering = (names) => ({ anyOf: [{ enum: names }, { type: 'string' }] });
