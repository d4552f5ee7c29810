/** An object or array in a spec. */
export type Part = Record<string, unknown>;

/** Every object and array in a spec, each with its key and that of the one around it. */
export function partsOf(spec: unknown): Map<Part, readonly [key: string, parentKey: string]> {
  // A Map is iterated as it grows, and holds a spec that contains itself only once.
  const parts = new Map<Part, readonly [string, string]>();
  if (typeof spec === 'object' && spec) parts.set(spec as Part, ['', '']);
  for (const [part, [key]] of parts) {
    for (const [innerKey, inner] of Object.entries(part)) {
      if (typeof inner === 'object' && inner && !parts.has(inner as Part)) parts.set(inner as Part, [innerKey, key]);
    }
  }
  return parts;
}
