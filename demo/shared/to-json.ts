/** A form's values as JSON for a person to read, with a few words in place of each file. */
export function toJson(values: unknown, indent?: number): string {
  return JSON.stringify(
    values,
    (_, value) => (value instanceof File ? `(file ${value.name}, ${value.size} bytes)` : value),
    indent,
  );
}
